import { createForm } from 'keypath-form';

export const question = (id, text = `Q${id}`) => ({ id, text, image: null });

/** Each argument is the questions of one page. */
export const survey = (...pages) => ({
  id: 1,
  title: 'Survey',
  pages: pages.map((questions, index) => ({
    id: `p${index}`,
    questions: questions.map((each) => (typeof each === 'object' ? each : question(each))),
  })),
});

export const textsOf = (form) => form.value.pages.map((page) => page.questions.map(({ text }) => text));

export const tick = () => new Promise((resolve) => setTimeout(resolve));

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

export const surveyForm = (options) => createForm({ initialState: survey([1, 2], [3]), ...options });

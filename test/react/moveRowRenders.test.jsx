// What renders in a survey of 30 pages of 30 questions.
import { act, fireEvent, render } from '@testing-library/react';
import { createForm, moveRow, useField, useForm } from 'keypath-form';
import { memo } from 'react';

const SIZE = 30;

function renderSurvey() {
  const rendered = [];

  function Title({ form }) {
    rendered.push(`input ${form.keypath}`);
    return <input {...useField(form).inputProps()} />;
  }
  const Question = memo(function Question({ form }) {
    rendered.push(`row ${form.keypath}`);
    return <Title form={form.field('title')} />;
  });
  function Questions({ form }) {
    rendered.push(`list ${form.keypath}`);
    const rows = useField(form).items();
    return rows.map((row) => <Question key={row.key} form={row} />);
  }
  function Survey({ survey }) {
    rendered.push('owner');
    const pages = useForm(survey).form.field('pages').items();
    return pages.map((page) => <Questions key={page.key} form={page.field('questions')} />);
  }

  const pages = Array.from({ length: SIZE }, (_, page) => ({
    id: page,
    questions: Array.from({ length: SIZE }, (_, index) => ({ id: page * SIZE + index, title: '' })),
  }));
  const form = createForm({ initialState: { pages }, renderOn: 'auto' });
  const { container } = render(<Survey survey={form} />);
  rendered.length = 0;
  return { form, container, rendered };
}

test('a keystroke renders one input', () => {
  const { container, rendered } = renderSurvey();
  fireEvent.change(container.querySelector('[name="pages.10.questions.5.title"]'), { target: { value: 'Why?' } });
  expect(rendered).toEqual(['input pages.10.questions.5.title']);
});

test('a move between pages renders only the two lists and the row', () => {
  const { form, rendered } = renderSurvey();
  act(() => moveRow(form.field('pages.10.questions.29'), form.field('pages.20.questions'), 30));
  expect(rendered).toEqual([
    'list pages.10.questions',
    'list pages.20.questions',
    'row pages.20.questions.30',
    'input pages.20.questions.30.title',
  ]);
});

test('the rows that a move gives another index render too, and no others', () => {
  const { form, rendered } = renderSurvey();
  act(() => moveRow(form.field('pages.10.questions.28'), form.field('pages.20.questions'), 29));
  expect(rendered.filter((name) => !name.startsWith('input'))).toEqual([
    'list pages.10.questions',
    'row pages.10.questions.28',
    'list pages.20.questions',
    'row pages.20.questions.29',
    'row pages.20.questions.30',
  ]);
});

// A survey of pages of questions, whose rows move between lists. Only keypath-form is measured.
import { createForm, getChanges, moveRow, useField, useForm } from 'keypath-form';
import { memo } from 'react';
import { drawField } from '../entrants/keypath-form.jsx';
import { required } from '../entrants/shared.jsx';
import { checkTyping, expect } from './checks.js';
import * as stage from './stage.js';
import { settle } from './tasks.js';
import { timeEach, timeRepeated } from './timing.js';

const PAGES = 30;
const QUESTIONS_PER_PAGE = 30;
/** For the figures that grow, since it divides every size. */
const ROWS_PER_PAGE = 20;

function createSurvey(pageCount, pageSize) {
  const createPage = (_, page) => ({
    id: `page${page}`,
    questions: Array.from({ length: pageSize }, (_, index) => ({ id: `${page}-${index}`, title: `Question ${index}` })),
  });
  return { id: 1, pages: Array.from({ length: pageCount }, createPage) };
}

let rendered = [];
const validation = { getErrors: required };

function Title({ form }) {
  rendered.push('input');
  return drawField(useField(form, validation));
}

const Question = memo(function Question({ form }) {
  rendered.push('row');
  return <Title form={form.field('title')} />;
});

function Questions({ form }) {
  rendered.push('list');
  const rows = useField(form).items();
  return (
    <div>
      {rows.map((row) => (
        <Question key={row.key} form={row} />
      ))}
    </div>
  );
}

function Survey({ survey }) {
  rendered.push('owner');
  const { form } = useForm(survey);
  const pages = form.field('pages').items();
  return pages.map((page) => <Questions key={page.key} form={page.field('questions')} />);
}

async function mountSurvey() {
  const initialState = createSurvey(PAGES, QUESTIONS_PER_PAGE);
  const survey = createForm({ initialState, validateOnChange: true, renderOn: 'auto' });
  await stage.mount(Survey, { survey });
  expect('Inputs', stage.inputs().length, PAGES * QUESTIONS_PER_PAGE);
  return survey;
}

/** Times `action`, once it has been seen to render just these components. */
async function timeRendering(action, counts) {
  rendered = [];
  action();
  await settle();
  for (const kind of ['owner', 'list', 'row', 'input']) {
    expect(`Renders of a ${kind}`, rendered.filter((each) => each === kind).length, counts[kind] ?? 0);
  }
  return timeRepeated(() => {
    rendered = [];
    action();
  });
}

export async function surveyKeystroke() {
  await mountSurvey();
  const input = stage.inputs()[(PAGES * QUESTIONS_PER_PAGE) >> 1];
  await checkTyping(input);
  let count = 0;
  return timeRendering(() => stage.type(input, count++ % 2 ? 'a' : 'ab'), { input: 1 });
}

/** Moves one question to and fro between two pages. */
async function timeSurveyMove(from, to, rows) {
  const form = await mountSurvey();
  const row = form.field(['pages', 10, 'questions', from]);
  const places = [
    [form.field('pages.20.questions'), to],
    [form.field('pages.10.questions'), from],
  ];
  let count = 0;
  return timeRendering(() => moveRow(row, ...places[count++ % 2]), { list: 2, row: rows, input: rows });
}

export const surveyMoveLast = () => timeSurveyMove(QUESTIONS_PER_PAGE - 1, QUESTIONS_PER_PAGE, 1);

/** Every row of both pages gets a new index, and so its input a new `name`. */
export const surveyMoveFirst = () => timeSurveyMove(0, 0, 2 * QUESTIONS_PER_PAGE);

const surveyOfSize = (size) => createSurvey(Math.max(2, Math.round(size / ROWS_PER_PAGE)), ROWS_PER_PAGE);

/** Each page gets the question at `index` of the next page, in place of its own. */
const withMoves = (pages, index) =>
  pages.map((page, at) => {
    const arriving = pages[(at + 1) % pages.length].questions[index];
    return { ...page, questions: page.questions.with(index, arriving) };
  });

const withTitles = (pages, index, title) =>
  pages.map((page) => ({ ...page, questions: page.questions.with(index, { ...page.questions[index], title }) }));

/** On every page, I have moved the first question and edited the second. */
function createEditedForm(survey) {
  const form = createForm({ initialState: survey });
  form.setValue('pages', withMoves(withTitles(survey.pages, 1, 'mine'), 0));
  return form;
}

/** An edit comes first, so that nothing is left over from the call before. */
export function listChanges(_, size) {
  const survey = surveyOfSize(size);
  const form = createEditedForm(survey);
  let count = 0;
  return timeRepeated(() => {
    form.setValue('pages.0.questions.1.title', `typed ${count++}`);
    expect('Changes', getChanges(form).length, 2 * survey.pages.length);
  });
}

/** They have edited each question that I moved, and moved each that I edited. */
export async function mergeMoves(_, size) {
  const survey = surveyOfSize(size);
  const theirs = { ...survey, pages: withMoves(withTitles(survey.pages, 0, 'theirs'), 1) };
  let form;
  const time = await timeEach(
    () => (form = createEditedForm(survey)),
    () => form.rebase(theirs),
  );
  const [first, second] = form.value.pages[0].questions;
  expect('The row that I moved', `${first.id} ${first.title}`, '1-0 theirs');
  expect('The row that they moved', `${second.id} ${second.title}`, '1-1 mine');
  expect('Rows', form.value.pages.flatMap((page) => page.questions).length, survey.pages.length * ROWS_PER_PAGE);
  expect('Conflicts', form.state.conflicts.size, 0);
  return time;
}

import { createForm, validators } from 'keypath-form';
import { z } from 'zod';
import { deferred } from '../../support/editors';

const initialState = { title: '', body: 'Text', count: 1 };
const fields = { title: validators.required(), body: validators.required() };

test.each([
  [[], 'succeeded'],
  [['body'], 'succeeded'],
  [['title'], 'invalid'],
])('only: %j is %s', async (only, status) => {
  const onSubmit = jest.fn();
  const form = createForm({ initialState, fields, onSubmit });
  expect((await form.submit({ only })).status).toBe(status);
  expect(onSubmit.mock.calls.map(([values]) => values)).toEqual(status === 'invalid' ? [] : [initialState]);
});

test('unreadable text still counts', async () => {
  const form = createForm({ initialState, onSubmit() {} });
  form.field('count').inputProps({ type: 'number' }).onChange('1x');
  expect((await form.submit({ only: [] })).status).toBe('invalid');
});

test('"Publish" queues behind "Save draft", and is checked in full', async () => {
  const request = deferred();
  const form = createForm({ initialState, fields, onSubmit: () => request.promise });
  const outcomes = [form.submit({ only: [] }), form.submit(), form.submit({ only: [], queue: true })];
  request.resolve();
  expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual(['succeeded', 'invalid', 'succeeded']);
});

test('`parsed` is there only if the whole schema passes', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const schema = z.object({ title: z.string().trim().min(1) });
  const form = createForm({ initialState, schema, onSubmit: (_, context) => context.parsed });
  expect(await form.submit({ only: [] })).toMatchObject({ status: 'succeeded', result: undefined });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('`parsed` is undefined'));
  form.setValue('title', ' A ');
  expect((await form.submit({ only: [] })).result).toEqual({ title: 'A' });
  warn.mockRestore();
});

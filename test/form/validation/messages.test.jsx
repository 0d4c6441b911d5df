import { act, render, screen } from '@testing-library/react';
import { memo } from 'react';
import { z } from 'zod';
import { ErrorSummary, createForm, useForm, validators } from 'keypath-form';
import { Input, inOneTick } from '../../support/react';
import { messages as messagesOf } from '../../support/rules';

const { compose, list, number, required, string } = validators;

test('a table translates by code, and leaves other errors and the texts that rules were given', () => {
  const form = createForm({
    initialState: { text: 'a', size: 1, rows: [], mail: 'x' },
    messages: {
      required: 'Pflichtfeld.',
      min: ({ min, kind }) => `${kind} ${min}`,
      taken: 'Vergeben.',
      unchecked: 'Ungeprüft.',
    },
    fields: {
      blank: compose(required()),
      own: required({ message: 'Name fehlt.' }),
      text: string({ min: 2 }),
      size: number({ min: 3 }),
      rows: list({ min: 1 }),
      mail: () => ({ hasError: true, details: { code: 'constructor', message: 'As it is.' } }),
      crash: () => new Error(),
    },
  });
  form.validateAll();
  form.setErrors({ server: { message: 'Taken.', code: 'taken' } });
  expect(messagesOf(form)).toEqual({
    blank: 'Pflichtfeld.',
    own: 'Name fehlt.',
    text: 'string 2',
    size: 'number 3',
    rows: 'list 1',
    mail: 'As it is.',
    crash: 'Ungeprüft.',
    server: 'Vergeben.',
  });
});

test("a function sees every error with its keypath, each of several messages too, and follows a row's move", async () => {
  const form = createForm({
    initialState: { rows: ['', 'ok'] },
    schema: z.object({ rows: z.array(z.string().min(1, 'short').regex(/k/, 'odd')) }),
    messages: ({ message }, keypath) => `${keypath}: ${message}`,
  });
  const { errors } = await form.submit();
  expect(errors.get('rows.0').details.messages).toEqual(['rows.0: short', 'rows.0: odd']);
  form.field('rows').swap(0, 1);
  expect(form.getAllErrors().map(({ error }) => error.details.message)).toEqual(['rows.1: short']);
});

test("a function gets a schema's own issue", () => {
  const messages = ({ issue }) => `${issue.code} ${issue.minimum}`;
  const form = createForm({ initialState: { name: '' }, schema: z.object({ name: z.string().min(2) }), messages });
  form.validateAll();
  expect(messagesOf(form)).toEqual({ name: 'too_small 2' });
});

test.each([
  ['table', (word) => ({ required: word })],
  ['function', (word) => () => word],
])('another inline %s changes the errors on screen, runs no rule, and causes no loop', (_, messagesFor) => {
  const getErrors = jest.fn(required());
  const Memoized = memo(Input);
  const validation = { getErrors };
  const drawn = jest.fn();
  function Page({ word }) {
    const { form } = useForm({ messages: messagesFor(word) });
    drawn(form);
    return (
      <>
        <Memoized form={form.field('name')} validation={validation} />
        <ErrorSummary form={form} />
      </>
    );
  }
  const { rerender } = render(<Page word="Pflicht" />);
  inOneTick(drawn.mock.lastCall[0].validateAll);
  drawn.mockClear();
  act(() => rerender(<Page word="Requis" />));
  expect(screen.getAllByRole('alert').map(({ textContent }) => textContent)).toEqual(['Requis', 'Requis']);
  expect([getErrors.mock.calls.length, drawn.mock.calls.length]).toEqual([1, 2]);
});

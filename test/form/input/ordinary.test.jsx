// What goes wrong in a team's first forms.
import { fireEvent, render, screen } from '@testing-library/react';
import { useEffect } from 'react';
import { z } from 'zod';
import {
  Draft,
  ErrorSummary,
  FieldError,
  createForm,
  decimal,
  moveRow,
  readSubmission,
  useField,
  useForm,
  validators,
} from 'keypath-form';
import { Input, inOneTick, needsText, renderForm, settle } from '../../support/react';

const input = (label) => screen.getByLabelText(label);
const type = (label, value) => fireEvent.change(input(label), { target: { value } });
const focus = (label) => inOneTick(() => input(label).focus());
const REQUIRED = { getErrors: needsText };

describe('parse: Number', () => {
  test.each(['', ' '])('stores null for %j, and any other parse gets the text', (text) => {
    const form = createForm({ initialState: { a: 1, b: 1 } });
    form.field('a').inputProps({ parse: Number }).onChange(text);
    form
      .field('b')
      .inputProps({ parse: (given) => Number(given) })
      .onChange(text);
    expect(form.value).toEqual({ a: null, b: 0 });
  });

  test.each(['Infinity', '1e999'])('refuses %s, which JSON would send as null', (text) => {
    const form = createForm({ initialState: { a: 1 } });
    form.field('a').inputProps({ parse: Number }).onChange(text);
    expect(form.validateAll()).toBe(false);
  });

  test.each(['Infinity', '1e999'])('refuses %s in a post too', async (text) => {
    const body = new FormData();
    body.set('a', text);
    const { errors } = await readSubmission(body, { initialState: { a: 1 }, inputs: { a: { parse: Number } } });
    expect(errors).toEqual({ a: 'Enter a number.' });
  });

  test('does the same for a post', async () => {
    const body = new FormData();
    body.set('a', '');
    const { values } = await readSubmission(body, { initialState: { a: 1 }, inputs: { a: { parse: Number } } });
    expect(values).toEqual({ a: null });
  });
});

test.each([z.boolean(), z.boolean().default(true)])(
  'a schema sees false for a box that is ticked and unticked',
  async (news) => {
    const onSubmit = jest.fn((values, { parsed }) => [values, parsed]);
    const schema = z.object({ rows: z.array(z.object({ news })) });
    const { form } = renderForm({ initialState: { rows: [{}] }, schema, onSubmit }, (form) => (
      <Input label="news" form={form.field('rows.0.news')} type="checkbox" />
    ));
    fireEvent.click(input('news'));
    fireEvent.click(input('news'));
    expect(form.state.isDirty).toBe(false);
    expect((await settle(form.submit)).result).toEqual([{ rows: [{}] }, { rows: [{ news: false }] }]);
  },
);

test.each([false, true])(
  'a number that was understood and refused keeps its meaning, with a reload: %p',
  async (reloads) => {
    localStorage.clear();
    const draw = (form, { locale, max = 2 }) => (
      <>
        <Input form={form.field('price')} {...decimal({ locale, maximumFractionDigits: max })} />
        <Draft form={form} storageKey="item" include={['price']} />
      </>
    );
    const open = (props) => renderForm({ initialState: { price: 1 } }, draw, { props });
    let page = open({ locale: 'de' });
    type('price', '1,125');
    if (reloads) {
      page.unmount();
      page = open({ locale: 'en' });
    } else page.setProps({ locale: 'en' });
    expect([(await settle(page.form.submit)).status, page.form.value.price]).toEqual(['invalid', 1]);
    page.setProps({ locale: 'de', max: 3 });
    expect(page.form.value.price).toBe(1.125);
  },
);

test("what a watch listener reads does not subscribe the owner under 'auto'", () => {
  let renders = 0;
  function Owner() {
    const { form } = useForm({ initialState: { a: '', b: '' }, renderOn: 'auto' });
    renders++;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the listener is added once
    useEffect(() => form.field('a').watch(() => form.getValue('b')), []);
    return ['a', 'b'].map((name) => <Input key={name} form={form.field(name)} />);
  }
  render(<Owner />);
  const before = renders;
  type('a', '1');
  type('b', '2');
  expect(renders).toBe(before);
});

describe('a blur', () => {
  const isQuiet = ({ state }) => state.errors.size + state.touched.size === 0;
  const open = (options, validation = REQUIRED) =>
    renderForm({ initialState: { name: '' }, ...options }, (form) => (
      <>
        <Input form={form.field('name')} validation={validation} />
        <Input label="one" form={form.field('tags')} type="checkbox" value="1" validation={REQUIRED} />
        <Input label="two" form={form.field('tags')} type="checkbox" value="2" />
      </>
    )).form;

  test('counts only once the focus has left all the boxes of a field', () => {
    const form = open();
    focus('one');
    focus('two');
    expect(isQuiet(form)).toBe(true);
    focus('name');
    expect([[...form.state.errors.keys()], [...form.state.touched]]).toEqual([['tags'], ['tags']]);
  });

  test("does not count if it is the window's", () => {
    const form = open();
    focus('name');
    const hasFocus = jest.spyOn(document, 'hasFocus').mockReturnValue(false);
    fireEvent.blur(input('name'));
    expect(isQuiet(form)).toBe(true);
    hasFocus.mockRestore();
    fireEvent.blur(input('name'));
    expect(isQuiet(form)).toBe(false);
  });

  test.each([
    ['nothing typed', [], true],
    ['text typed and erased', ['a', ''], false],
  ])('after a reset, with %s since', (_, texts, expected) => {
    const form = open();
    focus('name');
    type('name', 'Comment');
    inOneTick(() => form.reset());
    for (const text of texts) type('name', text);
    inOneTick(() => input('name').blur());
    expect(isQuiet(form)).toBe(expected);
    focus('name');
    inOneTick(() => input('name').blur());
    expect(isQuiet(form)).toBe(false);
  });

  describe.each([
    ['a rule', {}, { getErrors: validators.compose(validators.email(), (text) => / /.test(text) && 'No spaces.') }],
    ['a schema', { schema: z.object({ name: z.email() }) }, {}],
    ['an async rule', {}, { getErrors: async (text) => !/^\S+@\S+$/.test(text) && 'No address.' }],
  ])('under %s', (_, options, validation) => {
    test.each([
      ['a@b.org ', 0, 1],
      ['nope ', 1, 1],
      ['a@b.org', 0, 0],
    ])('of %j shows %i errors, tries the normalizer %i times, and writes nothing', async (text, errors, calls) => {
      const normalize = jest.fn((name) => name.trim());
      const form = open({ fields: { name: { normalize } }, ...options }, validation);
      type('name', text);
      const { editing } = form.state;
      await settle(() => fireEvent.blur(input('name')));
      expect([form.state.errors.size, normalize.mock.calls.length]).toEqual([errors, calls]);
      expect(form.state.editing).toBe(editing);
      expect(await settle(() => form.field('name').validate())).toBe(text === 'a@b.org');
    });
  });
});

describe('the focus', () => {
  function Rows({ form }) {
    return useField(form)
      .items()
      .map((row) => <Input key={row.key} form={row.field('text')} />);
  }
  const open = () =>
    renderForm({ initialState: { todo: [{ id: 1, text: 'Buy ink' }], done: [] }, renderOn: 'auto' }, (form) => (
      <>
        <Rows form={form.field('todo')} />
        <Rows form={form.field('done')} />
      </>
    )).form;

  test('reaches a row that has just been pushed', () => {
    const form = open();
    inOneTick(() => {
      form.field('done').push({ text: '' });
      form.field('done.0').focus();
    });
    expect(input('done.0.text')).toHaveFocus();
  });

  test('is not taken by an input that mounts much later', () => {
    jest.useFakeTimers();
    const form = open();
    form.field('done.0.text').focus();
    jest.advanceTimersByTime(1000);
    inOneTick(() => form.field('done').push({ text: '' }));
    expect(document.body).toHaveFocus();
  });

  test('follows its row to another List, with the selection', () => {
    const form = open();
    focus('todo.0.text');
    input('todo.0.text').setSelectionRange(1, 3);
    inOneTick(() => moveRow(form.field('todo.0'), form.field('done'), 0));
    expect(input('done.0.text')).toHaveFocus();
    expect([input('done.0.text').selectionStart, input('done.0.text').selectionEnd]).toEqual([1, 3]);
  });

  test('opens the details around the first error', async () => {
    const { form, container } = renderForm({}, (form) =>
      ['a', 'b'].map((name) => (
        <details key={name}>
          <details>
            <Input form={form.field(name)} validation={REQUIRED} />
          </details>
        </details>
      )),
    );
    await settle(form.submit);
    expect(Array.from(container.querySelectorAll('details'), ({ open }) => open)).toEqual([true, true, false, false]);
  });
});

test("a hint's aria-describedby stands until there is an error", () => {
  const form = createForm({ fields: { name: needsText } });
  const describedBy = () => ({ 'aria-describedby': 'hint', ...form.field('name').inputProps() })['aria-describedby'];
  expect(describedBy()).toBe('hint');
  form.validateAll();
  expect(describedBy()).toMatch(/-error$/);
});

describe('development says once', () => {
  const says = (text) => expect(takeWarnings()).toEqual([expect.stringContaining(text)]);

  test('that push takes one row, but not to forEach', () => {
    const rows = createForm({ initialState: { rows: [] } }).field('rows');
    [{}, {}].forEach(rows.push);
    new Set([{}]).forEach(rows.push);
    expect(takeWarnings()).toEqual([]);
    rows.push(1, 2);
    rows.push({}, {}, {});
    says('rows.forEach(list.push)');
  });

  test('that a defaultValue is no function', () => {
    createForm({ fields: { id: { defaultValue: () => 1 } } });
    says('the defaultValue of "id"');
  });

  test('that a Response is not ok', async () => {
    const form = createForm({ onSubmit: async () => ({ ok: false, status: 500, headers: new Map() }) });
    await form.submit();
    await form.submit();
    says('status 500');
  });

  test('that noValidate is missing', () => {
    const { container } = renderForm({ onSubmit() {} }, (form) => (
      <form onSubmit={form.submit}>
        <input required {...form.field('name').inputProps()} />
        <button />
      </form>
    ));
    fireEvent.click(container.querySelector('button'));
    fireEvent.click(container.querySelector('button'));
    says('<form noValidate>');
  });

  test('what to do instead of an async initialState', () => {
    expect(() => createForm({ initialState: async () => ({}) })).toThrow(/not Promise. Load the data first/);
  });

  test.each([
    [false, 1],
    [true, 0],
  ])('that the first error is hidden, unless there is a summary: %p', async (hasSummary, count) => {
    jest.useFakeTimers();
    const { form } = renderForm({}, (form) => (
      <>
        <div hidden>
          <Input form={form.field('name')} validation={REQUIRED} />
        </div>
        {hasSummary && <ErrorSummary form={form} />}
      </>
    ));
    await settle(form.submit);
    jest.advanceTimersByTime(1000);
    expect(takeWarnings()).toEqual(Array(count).fill(expect.stringContaining('"name", which is hidden')));
  });
});

test('a wrong password leaves the focus in its emptied input, and one message on the page', async () => {
  function onSubmit(_, { form }) {
    form.setErrors('Wrong password.');
    form.setValue('password', '');
  }
  let handle;
  function Login() {
    const { form } = useForm({
      initialState: { email: 'a@b.co', password: '' },
      fields: { password: needsText },
      onSubmit,
    });
    handle = form;
    return (
      <>
        <FieldError form={form} />
        <Input form={form.field('email')} />
        <Input form={form.field('password')} />
      </>
    );
  }
  render(<Login />);
  focus('password');
  type('password', 'guess');
  await settle(() => handle.submit());
  expect(document.activeElement).toBe(input('password'));
  expect([...handle.state.errors.keys()]).toEqual(['']);
});

test('an input that is left after a revert shows no error', () => {
  const form = createForm({ initialState: { name: '' }, fields: { name: needsText } });
  render(<Input form={form.field('name')} />);
  focus('name');
  type('name', 'Never mind');
  inOneTick(() => form.revert());
  inOneTick(() => input('name').blur());
  expect([form.state.errors.size, form.isTouched()]).toEqual([0, false]);
});

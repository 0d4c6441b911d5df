// A page that a server has rendered, and a <form> that posts.
import * as Checkbox from '@radix-ui/react-checkbox';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { useField, useForm } from 'keypath-form';
import { Input, settle } from '../../support/react';

async function hydrate(page, typed) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(page);
  for (const [name, text] of Object.entries(typed)) container.querySelector(`[name="${name}"]`).value = text;
  render(page, { container, hydrate: true });
  await settle();
}

describe('text that was typed before hydration', () => {
  function open(keypath, listener, page = {}) {
    function Page() {
      const { form } = useForm({ initialState: { title: '', note: '' } });
      page.form = form;
      const { watch } = form.field(keypath);
      useEffect(() => watch(listener), [watch]);
      return ['title', 'note'].map((name) => <Input key={name} form={form.field(name)} />);
    }
    const strict = (
      <StrictMode>
        <Page />
      </StrictMode>
    );
    return hydrate(strict, { title: 'Ink', note: 'Blue' }).then(() => page);
  }

  test('is heard once by a watch that an effect adds, and not by a later one', async () => {
    const [listener, later] = [jest.fn(), jest.fn()];
    const { form } = await open('title', listener);
    await settle(() => form.field('title').watch(later));
    expect(listener.mock.calls).toEqual([['Ink', { previous: '', cause: 'edit' }]]);
    expect(later).not.toHaveBeenCalled();
  });

  test('is no news once it has been saved', async () => {
    const later = jest.fn();
    const { form } = await open('title', () => {});
    await settle(() => form.markSaved());
    await settle(() => form.field('note').watch(later));
    expect(later).not.toHaveBeenCalled();
  });

  test('is not overwritten by that watch, though its next edit may do so', async () => {
    const page = {};
    const listener = (title) => page.form.setValue('note', title.toLowerCase());
    await open('title', listener, page);
    expect(page.form.value).toEqual({ title: 'Ink', note: 'Blue' });
    fireEvent.change(screen.getByLabelText('title'), { target: { value: 'Pen' } });
    expect(page.form.value).toEqual({ title: 'Pen', note: 'pen' });
  });

  test('is one edit for a watch above its fields', async () => {
    const listener = jest.fn();
    await open('', listener);
    expect(listener.mock.calls.map(([value, { previous }]) => [previous.toJS(), value.toJS()])).toEqual([
      [
        { title: '', note: '' },
        { title: 'Ink', note: 'Blue' },
      ],
    ]);
  });
});

test("a kit's hidden control keeps its value through the reset of its <form>, and an unbound input does not", async () => {
  // Radix measures its button.
  globalThis.ResizeObserver ??= class {
    observe() {}
    unobserve() {}
  };
  function Box({ form }) {
    const { value, onChange, ...control } = useField(form).controlProps();
    return <Checkbox.Root {...control} checked={value} onCheckedChange={onChange} />;
  }
  function Page() {
    const { form } = useForm({ initialState: { isGift: false } });
    return (
      <form aria-label="order">
        <Box form={form.field('isGift')} />
        <input name="other" />
      </form>
    );
  }
  render(<Page />);
  const element = screen.getByRole('form');
  fireEvent.click(screen.getByRole('checkbox'));
  element.elements.other.value = 'Text';
  await act(async () => element.reset());
  expect([...new FormData(element)]).toEqual([
    ['isGift', 'on'],
    ['other', ''],
  ]);
});

test.each([
  ['says what to write where form.submit only stops an action', { action: '/orders' }, {}, 1],
  ['is silent without an action', {}, {}, 0],
  ['is silent with an onSubmit option', { action: '/orders' }, { onSubmit() {} }, 0],
])('development %s', async (_, props, options, count) => {
  function Page() {
    const { form } = useForm(options);
    return <form aria-label="order" {...props} onSubmit={form.submit} />;
  }
  render(<Page />);
  await settle(() => fireEvent.submit(screen.getByRole('form')));
  await settle(() => fireEvent.submit(screen.getByRole('form')));
  expect(takeWarnings()).toEqual(Array(count).fill(expect.stringContaining('form.validateAll()')));
});

// What LeaveGuard and Draft make of a form that the browser posts. The browser specs follow it to a real server.
import { fireEvent, screen } from '@testing-library/react';
import { Draft, LeaveGuard } from 'keypath-form';
import { Input, inOneTick, renderForm } from '../../support/react';

const STORED = { id: 1, name: 'Ink', note: 'Blue' };
const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

beforeEach(() => localStorage.clear());

function openPage(initialState, formProps) {
  const view = renderForm({ initialState }, (form) => (
    <>
      <form aria-label="editor" method="post" {...formProps}>
        <Input form={form.field('name')} />
        <LeaveGuard form={form} />
        <Draft form={form} storageKey="it" include={['name', 'note']} />
      </form>
      <form aria-label="other" method="post" />
    </>
  ));
  const edit = (changes) => inOneTick(() => view.form.setValue({ ...view.form.value, ...changes }));
  return { ...view, edit, post: (name = 'editor') => fireEvent.submit(screen.getByLabelText(name)) };
}

test.each([
  ['its own post', false, {}],
  ['a post that is prevented', true, { onSubmit: (event) => event.preventDefault() }],
  ['a post into another window', true, { target: '_blank' }],
  ["another form's post", true, {}, 'other'],
])('after %s, whether the browser asks is %p', (...[, expected, props, name]) => {
  const { edit, post } = openPage(STORED, props);
  edit({ name: 'Paper' });
  post(name);
  expect([asks(), asks()]).toEqual([expected, true]);
});

function postAndOpen(next) {
  const page = openPage(STORED);
  page.edit({ name: 'paper ', note: 'Red' });
  page.post();
  page.unmount();
  return openPage(next);
}

test('the draft does not come back over what the server has made of it', () => {
  const saved = { id: 1, name: 'Paper', note: 'Crimson' };
  const { form, unmount } = postAndOpen(saved);
  expect([form.value, form.state.conflicts.size]).toEqual([saved, 0]);
  unmount();
  expect([openPage(saved).form.value, localStorage.length]).toEqual([saved, 0]);
});

test('the draft comes back if the post is refused', () => {
  expect(postAndOpen(STORED).form.value).toEqual({ id: 1, name: 'paper ', note: 'Red' });
});

test('the draft outlasts a page that only repeats the post, with what is typed there', () => {
  const { edit, unmount } = postAndOpen({ id: 1, name: 'paper ', note: 'Red' });
  edit({ name: 'Glue' });
  unmount();
  const { form } = openPage(STORED);
  expect([form.value, form.state.conflicts.size]).toEqual([{ id: 1, name: 'Glue', note: 'Red' }, 0]);
});

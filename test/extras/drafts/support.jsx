import { act, fireEvent } from '@testing-library/react';
import { Draft } from 'keypath-form';
import { renderForm } from '../../support/react';

export const ink = { id: 7, name: 'Ink', note: 'Blue' };

beforeEach(() => {
  jest.useFakeTimers();
  localStorage.clear();
  sessionStorage.clear();
});

/** A page whose source is the prop `entity`. The other props go to `<Draft>`. */
export function openPage(entity, draftProps, options, wrapper) {
  const onError = jest.fn();
  const draw = (form, { draft }) => (
    <Draft form={form} storageKey="item" include={['name', 'note']} onError={onError} {...draftProps} {...draft} />
  );
  const page = renderForm({ initialStateGetter: (props) => props.entity, ...options }, draw, {
    props: { entity },
    wrapper,
  });
  return {
    ...page,
    onError,
    values: () => page.form.getValue().toJS(),
    edit: (changes) => act(() => Object.entries(changes).forEach((change) => page.form.setValue(...change))),
    deliver: (next) => page.setProps({ entity: next }),
  };
}

/** Opens a page, edits it and closes it. */
export function leaveDraft(entity, changes, ...rest) {
  const page = openPage(entity, ...rest);
  page.edit(changes);
  page.unmount();
}

export const waitLong = () => act(() => void jest.advanceTimersByTime(60_000));

export const hidePage = () => fireEvent(window, new Event('pagehide'));

export const storedKeys = () => Object.keys(localStorage).sort();

export const storedText = () => Object.values(localStorage).join();

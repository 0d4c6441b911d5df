import { act, fireEvent, screen } from '@testing-library/react';
import { Draft, decimal } from 'keypath-form';
import { Input, renderForm } from '../../support/react';
import { hidePage, ink, leaveDraft, openPage, storedKeys, storedText, waitLong } from './support';

describe('refused text', () => {
  const open = (include = ['price']) =>
    renderForm({ initialState: { price: 5 } }, (form) => (
      <>
        <Input form={form.field('price')} {...decimal({ locale: 'en' })} />
        <Draft form={form} storageKey="item" include={include} />
      </>
    ));
  function leaveWith(texts, include) {
    const { unmount } = open(include);
    for (const value of texts) fireEvent.change(screen.getByRole('textbox'), { target: { value } });
    unmount();
  }

  test.each([[['13', '13,75']], [['13,75']]])('comes back as text with its error, after typing %j', (texts) => {
    leaveWith(texts);
    const { form } = open();
    expect(form.getValue('price')).toBe(5);
    expect(screen.getByRole('textbox')).toHaveValue('13,75');
    expect(screen.getByRole('alert')).toHaveTextContent('1,234.5');
  });

  test('is not stored unless its field is included', () => {
    leaveWith(['13,75'], ['other']);
    expect(storedKeys()).toEqual([]);
  });
});

test('a value that was normalized is not normalized again after it is restored', () => {
  const options = { fields: { name: { normalize: (name) => `#${name}` } } };
  const first = openPage(ink, {}, options);
  first.edit({ name: 'Paper' });
  act(first.form.normalize);
  first.unmount();
  const second = openPage(ink, {}, options);
  act(second.form.normalize);
  expect(second.values().name).toBe('#Paper');
});

describe.each([
  ['hidden', hidePage],
  ['unmounted', (page) => page.unmount()],
  ['given another record', (page) => page.deliver({ id: 8 })],
])('when the page is %s, the draft is written again', (_, leave) => {
  test('if another tab has removed it', () => {
    const page = openPage(ink);
    page.edit({ name: 'Paper' });
    waitLong();
    localStorage.clear();
    leave(page);
    expect(storedText()).toContain('Paper');
  });

  test('if the storage was full', () => {
    leaveDraft(ink, { name: 'Card' });
    const page = openPage(ink);
    jest.spyOn(Storage.prototype, 'setItem').mockImplementationOnce(() => {
      throw new Error('full');
    });
    page.edit({ name: 'Paper' });
    waitLong();
    expect(page.onError).toHaveBeenCalledTimes(1);
    leave(page);
    expect(storedText()).toContain('Paper');
  });
});

// Runs the reference's samples that need no component.
import { createForm, validators } from 'keypath-form';
import { expectCommentedLogs, sampleOf, toFormData } from './support';

const messageAt = (form, keypath) => form.getErrors(keypath).details.message;

test.each([
  { page: 'actions.md', file: 'countEdits.ts' },
  { page: 'guides/lists-and-undo.md', file: 'finish.ts' },
  { page: 'guides/typescript.md', file: 'seats.ts', exercise: ({ form }) => form.submit() },
])('$page: $file prints what its comments say', ({ page, file, exercise }) =>
  expectCommentedLogs(page, file, exercise),
);

describe('rules and messages', () => {
  test('the built-in rules take messages of your own', async () => {
    const { form } = sampleOf('validators.md', 'signUp.ts');
    form.setValue({ username: 'front desk', password: 'short', repeated: '' });
    await form.validate();
    expect(form.getErrors('username').details.code).toBe('spaces');
    expect(messageAt(form, 'password')).toBe('Use 12 characters or more.');
    expect(messageAt(form, 'repeated')).toBe('The passwords differ.');
  });

  test("a table translates a rule's code and a server's", async () => {
    const { form } = sampleOf('messages.md', 'german.ts');
    form.addValidationFn({ keypath: 'name', getErrors: validators.string({ min: 3 }) });
    await form.validate();
    form.setErrors({ email: { message: 'In use.', code: 'taken' } });
    expect([messageAt(form, 'name'), messageAt(form, 'email')]).toEqual(['Mindestens 3 Zeichen.', 'Schon vergeben.']);
  });

  test('one function also translates an error that has no code', () => {
    const t = (key, { keypath }) => `${key} at ${keypath}`;
    const { form } = sampleOf('messages.md', 'translate.ts', { globals: { t } });
    form.setErrors({ email: 'taken' });
    expect(messageAt(form, 'email')).toBe('errors.taken at email');
  });

  test('a rule on a list reads Maps', async () => {
    const { addsUpTo100 } = sampleOf('guides/typescript.md', 'weights.ts');
    const form = createForm({ initialState: { rows: [{ weight: 60 }] }, fields: { rows: addsUpTo100 } });
    expect(await form.validate()).toBe(false);
    form.field('rows').push({ weight: 40 });
    expect(await form.validate()).toBe(true);
  });
});

describe('on a server', () => {
  test('book stores a good post with its types, and returns the errors of a bad one', async () => {
    const store = jest.fn();
    const { book } = sampleOf('guides/server.md', 'book.ts', { globals: { store } });
    expect(await book(toFormData({ email: '', seats: 'two' }))).toEqual({
      status: 'invalid',
      values: { email: '', seats: 'two', wantsInvoice: false },
      errors: { email: expect.any(String), seats: expect.any(String) },
    });
    await book(toFormData({ email: 'info@example.com', seats: '2', wantsInvoice: 'on' }));
    expect(store.mock.calls).toEqual([[{ email: 'info@example.com', seats: 2, wantsInvoice: true }]]);
  });

  test('inputs says how to read what initialState cannot tell', async () => {
    const { readOffer } = sampleOf('guides/server.md', 'readOffer.ts');
    const post = toFormData({ seats: '3', price: '1.234,50', 'lines.0.title': 'Rake', 'lines.0.qty': '2' });
    const { values } = await readOffer(post);
    expect(values).toEqual({ seats: 3, price: 1234.5, logo: '/logo.png', lines: [{ title: 'Rake', qty: 2 }] });
  });

  test('errorsOf gives messages by keypath', async () => {
    const { errorsOf } = sampleOf('guides/server.md', 'check.ts');
    expect(await errorsOf({ email: '' })).toEqual({ email: 'This field is required.' });
    expect(await errorsOf({ email: 'info@example.com', seats: 'any' })).toEqual({});
  });
});

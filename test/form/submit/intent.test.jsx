// A submit that asks for something else than the one that is running, and what onSubmit does after a refusal.
import { fireEvent, screen } from '@testing-library/react';
import { Input, needsText, renderForm, settle } from '../../support/react';
import { setUp } from '../../support/submits';

async function metasOf(...requests) {
  const metas = [];
  const { form } = setUp({ onSubmit: async (_, { meta, submitter }) => void metas.push(meta ?? submitter?.value) });
  await Promise.all(requests.map((request) => form.submit(request)));
  return metas;
}

const press = (name, value) => ({ preventDefault() {}, submitter: { name, value } });

test.each([
  [
    'another meta is queued, each once',
    [{ meta: 'save' }, { meta: 'publish' }, { meta: 'mail' }, { meta: 'publish' }],
    ['save', 'publish', 'mail'],
  ],
  ['a meta is queued behind none', [undefined, { meta: 'publish' }], [undefined, 'publish']],
  ['a meta that is equal by value joins', [{ meta: { to: [1] } }, { meta: { to: [1] } }], [{ to: [1] }]],
  ['another button is queued', [press('do', 'save'), press('do', 'save'), press('do', 'publish')], ['save', 'publish']],
  ['one with neither joins', [{ meta: 'publish' }, undefined, press('', '')], ['publish']],
  [
    'under queue: true the latest counts',
    [undefined, { queue: true, meta: 1 }, { queue: true, meta: 2 }],
    [undefined, 2],
  ],
])('%s', async (_, requests, expected) => {
  expect(await metasOf(...requests)).toEqual(expected);
});

describe.each([
  ['the form', 'Wrong password.', ''],
  ['the field', { password: 'Wrong password.' }, 'password'],
])('an error on %s', (_, errors, keypath) => {
  const empty = (_, { form }) => form.setValue('password', '');
  const refuse = async (_, { form }) => form.setErrors(errors);

  test.each([
    ['onSubmit', { onSubmit: (...args) => refuse(...args).then(() => empty(...args)) }],
    ['onSubmitInvalid', { onSubmit: refuse, onSubmitInvalid: empty }],
  ])('outlasts %s emptying the password, until the user edits', async (_, options) => {
    // The advice about an error that nothing shows would come on a slow machine only.
    jest.useFakeTimers();
    const draw = (form) => <Input form={form.field('password')} validation={{ getErrors: needsText }} />;
    const { form } = renderForm({ initialState: { password: 'secret' }, ...options }, draw);
    const { status } = await settle(form.submit);
    expect([status, form.value.password, form.getErrors(keypath).details.message]).toEqual([
      'invalid',
      '',
      'Wrong password.',
    ]);
    fireEvent.change(screen.getByLabelText('password'), { target: { value: 's' } });
    expect(form.state.errors.size).toBe(0);
  });
});

// An async rule's pass is reused, but not for the rule that takes its place.
import { renderHook } from '@testing-library/react';
import { useForm, validators } from 'keypath-form';
import { Input, inOneTick, renderForm, settle } from '../support/react';

const { compose, email, oneOf, string } = validators;
const isFree = async () => undefined;

const places = {
  useField: (ruleOf) =>
    renderForm({}, (form, props) => <Input form={form.field('name')} validation={{ getErrors: ruleOf(props) }} />),
  fields(ruleOf) {
    const { result, rerender } = renderHook((props = {}) => useForm({ fields: { name: ruleOf(props) } }));
    return { form: result.current.form, setProps: rerender };
  },
};

describe.each(Object.keys(places))('in %s', (place) => {
  async function verdictsAroundChange(ruleOf) {
    const { form, setProps } = places[place](ruleOf);
    inOneTick(() => form.setValue('name', 'bobby'));
    const before = await settle(() => form.validate());
    setProps({ isStrict: true });
    return [before, await settle(() => form.validate())];
  }

  test.each([
    ['a built-in rule', ({ isStrict }) => (isStrict ? email() : isFree)],
    ['another async rule', ({ isStrict }) => (isStrict ? async () => 'Taken.' : isFree)],
    ['another limit in compose', ({ isStrict }) => compose(string({ max: isStrict ? 2 : 9 }), isFree)],
    ['another pattern in compose', ({ isStrict }) => compose(string({ pattern: isStrict ? /x/ : /b/ }), isFree)],
    ['other choices in compose', ({ isStrict }) => compose(oneOf(isStrict ? ['a'] : ['a', 'bobby']), isFree)],
    ['one more rule in compose', ({ isStrict }) => compose(isStrict && email(), isFree)],
  ])('%s is run', async (_, ruleOf) => {
    expect(await verdictsAroundChange(ruleOf)).toEqual([true, false]);
  });

  test('the same rule, written inline, asks once', async () => {
    const ask = jest.fn(isFree);
    expect(await verdictsAroundChange(() => compose(string({ max: 9 }), (name) => ask(name)))).toEqual([true, true]);
    expect(ask).toHaveBeenCalledTimes(1);
  });
});

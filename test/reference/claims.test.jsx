// Statements of the reference that depend on a condition which is easy to leave out.
import { render } from '@testing-library/react';
import { createForm, fromStore, withField } from 'keypath-form';
import { Component } from 'react';
import { createStore } from 'zustand/vanilla';
import { settle } from '../support/react';

/** A form that follows a store. Its submit puts `answer` in that store, and calls no `markSaved`. */
function follow(record, answer) {
  const store = createStore(() => record);
  const deliver = () => store.setState(answer, true);
  return { form: createForm({ initialStateGetter: fromStore(store), onSubmit: async () => deliver() }), deliver };
}

describe('following-a-store.md, "New rows"', () => {
  const sent = { title: 'Buy seeds', hours: 2 };
  const answers = {
    unchanged: sent,
    tidied: { title: 'buy seeds.', hours: 2 },
    'half rewritten': { title: 'Buy seeds', hours: 9 },
    rewritten: { title: 'Order bulbs', hours: 9 },
  };
  const saves = {
    submit: ({ form }) => form.submit(),
    'hand, after validateAll': ({ form, deliver }) => form.validateAll() && deliver(),
    'hand, after validate': ({ form, deliver }) => form.validate().then(deliver),
    'hand, after a check of a part': ({ form, deliver }) => form.validate({ only: ['tasks'] }).then(deliver),
    hand: ({ deliver }) => deliver(),
    'hand, with markSaved'({ form, deliver }, stored) {
      const sent = form.getValue();
      deliver();
      form.markSaved({ sent, stored });
    },
  };

  test.each([
    ['submit', 'half rewritten', 1],
    ['submit', 'rewritten', 2],
    ['hand, after validateAll', 'tidied', 1],
    ['hand, after validate', 'tidied', 1],
    ['hand, after validateAll', 'half rewritten', 2],
    ['hand, after a check of a part', 'unchanged', 2],
    ['hand', 'unchanged', 2],
    ['hand, with markSaved', 'rewritten', 1],
  ])('a row that is saved by %s and comes back %s is there %i time(s)', async (save, answer, count) => {
    const stored = { id: 1, tasks: [{ id: 5, ...answers[answer] }] };
    const followed = follow({ id: 1, tasks: [] }, stored);
    followed.form.field('tasks').push(sent);
    await saves[save](followed, stored);
    expect(followed.form.value.tasks).toHaveLength(count);
  });
});

describe('saving.md, without markSaved', () => {
  test("a submit takes the store's changes", async () => {
    const { form } = follow({ id: 1, name: 'Garden' }, { id: 1, name: 'ORCHARD' });
    form.setValue('name', 'Orchard');
    await form.submit();
    expect([form.value.name, form.isDirty()]).toEqual(['ORCHARD', false]);
  });

  test('a tidied text that the user went on typing in is a conflict', async () => {
    const { form } = follow({ id: 1, name: 'Garden' }, { id: 1, name: 'Rose' });
    form.setValue('name', 'rose');
    const submitting = form.submit();
    form.setValue('name', 'rose bed');
    await submitting;
    expect([form.value.name, form.state.conflicts.has('name')]).toEqual(['rose bed', true]);
  });

  test.each([
    ['Orchard', false],
    ['ORCHARD', true],
  ])('after a save by hand, the answer "%s" leaves a conflict: %s', (name, hasConflict) => {
    const { form, deliver } = follow({ id: 1, name: 'Garden' }, { id: 1, name });
    form.setValue('name', 'Orchard ');
    form.validateAll();
    deliver();
    expect([form.isDirty(), form.state.conflicts.has('name')]).toEqual([hasConflict, hasConflict]);
  });

  test('a record that is created by hand needs markSaved for what was typed meanwhile', () => {
    const stored = { id: 1, name: 'Gar' };
    const { form, deliver } = follow({ name: '' }, stored);
    form.setValue('name', 'Gar');
    const sent = form.getValue();
    form.setValue('name', 'Garden');
    deliver();
    expect(form.value).toEqual(stored);
    form.markSaved({ sent, stored });
    expect(form.value).toEqual({ id: 1, name: 'Garden' });
  });

  test('a field that the server has put back keeps what was sent', async () => {
    const { form } = follow({ id: 1, name: 'Garden' }, { id: 1, name: 'Garden' });
    form.setValue('name', 'Orchard');
    await form.submit();
    expect(form.value.name).toBe('Orchard');
  });
});

describe('migration.md, a rule from flux-form', () => {
  const passes = (value, rule) => createForm({ initialState: { it: value }, fields: { it: rule } }).validateAll();
  const throwsIf = (isBad) => (value) => {
    if (isBad(value)) throw new Error('Bad.');
  };

  test('works as it is on a string', () => {
    const rule = throwsIf((text) => text.length === 0);
    expect([passes('', rule), passes('Dig', rule)]).toEqual([false, true]);
  });

  test('needs `size` for an array, and `get` for an object', () => {
    const isEmpty = { length: (tags) => tags.length === 0, size: (tags) => tags.size === 0 };
    const lacksCity = { dot: (address) => address.city === '', get: (address) => address.get('city') === '' };
    expect(Object.values(isEmpty).map((isBad) => passes([], throwsIf(isBad)))).toEqual([true, false]);
    expect(Object.values(lacksCity).map((isBad) => passes({ city: '' }, throwsIf(isBad)))).toEqual([true, false]);
    expect(takeWarnings()).toEqual([expect.stringContaining('`size`'), expect.stringContaining(".get('city')")]);
  });

  test('must not return the value or true', () => {
    expect([passes('Dig', (text) => text), passes('Dig', () => true)]).toEqual([false, false]);
  });
});

describe('reusable-inputs.md, withField removes its rules', () => {
  const Input = withField(
    class extends Component {
      componentDidMount() {
        this.props.form.addValidationFn({ getErrors: () => 'Bad.' });
      }
      render() {
        return null;
      }
    },
  );

  test('from a form', async () => {
    const form = createForm();
    const { unmount } = render(<Input form={form.field('name')} />);
    expect(await settle(form.validate)).toBe(false);
    await settle(unmount);
    expect(await form.validate()).toBe(true);
  });

  test('from an object with the four methods', async () => {
    const remove = jest.fn();
    const field = { getValue() {}, setValue() {}, getErrors: () => ({}), addValidationFn: () => remove };
    const { unmount } = render(<Input form={field} />);
    expect(remove).not.toHaveBeenCalled();
    await settle(unmount);
    expect(remove).toHaveBeenCalledTimes(1);
  });
});

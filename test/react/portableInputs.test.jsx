import { act, fireEvent, render, screen } from '@testing-library/react';
import PropTypes from 'prop-types';
import { Component, useMemo, useState } from 'react';
import {
  FieldError,
  createForm,
  fieldPropType,
  formPropType,
  formStatePropType,
  useField,
  withField,
} from 'keypath-form';
import { inOneTick, needsText, renderForm, settle } from '../support/react';

const FOUR = ['setValue', 'getValue', 'getErrors', 'addValidationFn'];

const pickFour = (field) => Object.fromEntries(FOUR.map((name) => [name, field[name]]));

/** A field from somewhere else. */
function foreignField(overrides) {
  const removeRule = jest.fn();
  return {
    setValue: jest.fn(),
    getValue: () => 'Ink',
    getErrors: () => ({ hasError: false }),
    addValidationFn: jest.fn(() => removeRule),
    subscribe: jest.fn(),
    removeRule,
    ...overrides,
  };
}

const draw = (form) => (
  <>
    <input value={form.getValue()} onChange={(event) => form.setValue(event.target.value)} />
    <FieldError form={form} />
  </>
);

class BareInput extends Component {
  componentDidMount() {
    this.props.form.addValidationFn({ getErrors: needsText });
  }
  render() {
    return draw(this.props.form);
  }
}

const HookInput = ({ form, getErrors = needsText }) => draw(useField(form, { getErrors }));

describe.each([
  ['a bare class', BareInput],
  ['withField', withField(BareInput)],
  ['useField', HookInput],
])('an input with %s', (_, Portable) => {
  test('works on four methods that were picked off a field', () => {
    const { form } = renderForm({ initialState: { name: 'Ink' } }, (current) => (
      <Portable form={pickFour(current.field('name'))} />
    ));
    fireEvent.change(screen.getByRole('textbox'), { target: { value: '' } });
    expect(inOneTick(form.validateAll)).toBe(false);
    expect(screen.getByRole('alert')).toHaveTextContent('Enter something.');
  });

  test('works on a foreign field, and does not subscribe to it', () => {
    const field = foreignField();
    render(<Portable form={field} />);
    fireEvent.change(screen.getByDisplayValue('Ink'), { target: { value: 'Paper' } });
    expect(field.setValue.mock.calls).toEqual([['Paper']]);
    expect(field.addValidationFn).toHaveBeenCalledTimes(1);
    expect(field.addValidationFn.mock.lastCall[0].getErrors('')).toBe('Enter something.');
    expect(field.subscribe).not.toHaveBeenCalled();
  });

  test('unmounts from a foreign field whose addValidationFn returns no function', () => {
    const rules = [];
    const { unmount } = render(<Portable form={foreignField({ addValidationFn: (rule) => rules.push(rule) })} />);
    expect(unmount).not.toThrow();
  });

  test('works on a foreign field that keeps its rules in React state', () => {
    function Adapter() {
      const [rules, setRules] = useState([]);
      const field = useMemo(
        () =>
          foreignField({
            addValidationFn(rule) {
              setRules((all) => [...all, rule]);
              return () => setRules((all) => all.filter((other) => other !== rule));
            },
          }),
        [],
      );
      return (
        <>
          <Portable form={field} />
          <p>{rules.length} rule</p>
        </>
      );
    }
    render(<Adapter />);
    expect(screen.getByText('1 rule')).toBeVisible();
  });
});

test('withField and useField pass the very object through', () => {
  const [field, seen] = [foreignField(), []];
  const Both = withField(function Both({ form }) {
    seen.push(form, useField(form));
    return null;
  });
  render(<Both form={field} />);
  expect(seen.map((form) => form === field)).toEqual([true, true]);
});

test("useField gives a foreign field one rule, which calls the latest render's, and removes it", async () => {
  const field = foreignField();
  const { rerender, unmount } = render(<HookInput form={field} />);
  rerender(<HookInput form={{ ...field }} getErrors={(...args) => args.join()} />);
  expect(field.addValidationFn).toHaveBeenCalledTimes(1);
  expect(field.addValidationFn.mock.lastCall[0].getErrors('value', 'data')).toBe('value,data');
  await settle(unmount);
  expect(field.removeRule).toHaveBeenCalledTimes(1);
});

test("a class's rule follows it to a copy of another field", () => {
  const form = createForm({ initialState: { first: '', second: '' } });
  const Wrapped = withField(BareInput);
  const { rerender } = render(<Wrapped form={{ ...form.field('first') }} />);
  const element = screen.getByRole('textbox');
  rerender(<Wrapped form={{ ...form.field('first') }} />);
  expect(screen.getByRole('textbox')).toBe(element);

  rerender(<Wrapped form={{ ...form.field('second') }} />);
  inOneTick(form.validateAll);
  expect([...form.state.errors.keys()]).toEqual(['second']);
});

test('a copy of a handle with one method replaced is respected', () => {
  const form = createForm({ initialState: { name: '' } });
  const field = form.field('name');
  render(<HookInput form={{ ...field, setValue: (text) => field.setValue(text.toUpperCase()) }} />);
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'ink' } });
  expect(form.getValue('name')).toBe('INK');
});

test.each([
  [{ hasError: true, details: { message: 'Message' } }, 'Message'],
  [{ hasErrors: true, details: { msg: 'Msg' } }, 'Msg'],
  [{ hasError: false, details: { message: 'Old' } }, ''],
  [undefined, ''],
])('FieldError shows a foreign %j as "%s"', (error, text) => {
  const { container } = render(<FieldError form={foreignField({ getErrors: () => error })} />);
  expect(container.textContent).toBe(text);
});

describe('the prop types', () => {
  function complaintsOf(type, value) {
    PropTypes.resetWarningCache();
    PropTypes.checkPropTypes({ it: type }, { it: value }, 'prop', 'Input');
    return takeWarnings();
  }

  describe.each([
    ['fieldPropType', fieldPropType],
    ['formPropType', formPropType],
  ])('%s', (_, type) => {
    test('takes a form, a field and a four-method object', () => {
      const form = createForm();
      for (const value of [form, form.field('name'), pickFour(form)]) {
        expect(complaintsOf(type.isRequired, value)).toEqual([]);
      }
    });

    test.each(FOUR)('names a missing %s', (name) => {
      expect(complaintsOf(type, foreignField({ [name]: undefined }))).toEqual([expect.stringContaining(name)]);
    });

    test('is optional without isRequired', () => {
      expect(complaintsOf(type, undefined)).toEqual([]);
      expect(complaintsOf(type.isRequired, undefined)).toHaveLength(1);
    });
  });

  test('formStatePropType takes a formState, also after a failure, and no form', async () => {
    const form = createForm({ onSubmit: () => Promise.reject('Offline'), onSubmitFail() {} });
    expect(complaintsOf(formStatePropType.isRequired, form.state)).toEqual([]);
    await act(form.submit);
    expect(complaintsOf(formStatePropType.isRequired, form.state)).toEqual([]);
    expect(complaintsOf(formStatePropType, form)).toHaveLength(1);
  });
});

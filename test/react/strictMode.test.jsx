import { act, fireEvent, render, screen } from '@testing-library/react';
import { Component, StrictMode, createRef } from 'react';
import { createForm, withField, withForm } from 'keypath-form';
import { Input, deferred, inOneTick, renderForm, settle } from '../support/react';

const wrapper = StrictMode;

describe.each([
  ['withForm', (Inner) => withForm()(Inner)],
  ['withForm on a connected form', (Inner, form) => withForm(form)(Inner)],
  ['withField', (Inner) => withField(Inner)],
])('a rule from the constructor of a class under %s', (_, wrap) => {
  class Limited extends Component {
    constructor(props) {
      super(props);
      this.removeRule = props.form.addValidationFn({ getErrors: () => this.props.check(this, this.props.limit) });
    }
    render() {
      return null;
    }
  }

  function setUp(Inner) {
    const [check, ref, form] = [jest.fn(() => 'Too much.'), createRef(), createForm()];
    const Wrapped = wrap(Inner, form);
    const draw = (limit) => <Wrapped ref={ref} form={form.field('amount')} check={check} limit={limit} />;
    const { rerender } = render(draw(1), { wrapper });
    rerender(draw(2));
    return { check, instance: ref.current, validate: () => settle(ref.current.props.form.validate) };
  }

  test("runs once, with the live instance's props", async () => {
    const { check, instance, validate } = setUp(Limited);
    expect(await validate()).toBe(false);
    expect(check).toHaveBeenCalledTimes(1);
    expect(check.mock.lastCall[0]).toBe(instance);
    expect(check.mock.lastCall[1]).toBe(2);
  });

  test('is removed by the function that the live instance holds', async () => {
    const { instance, validate } = setUp(Limited);
    await validate();
    act(() => instance.removeRule());
    expect(instance.props.form.getErrors().hasError).toBe(false);
    expect(await validate()).toBe(true);
  });

  test('survives the rehearsed unmount of a class that removes it in componentWillUnmount', async () => {
    const { check, validate } = setUp(
      class extends Limited {
        componentWillUnmount() {
          this.removeRule();
        }
      },
    );
    expect(await validate()).toBe(false);
    expect(check).toHaveBeenCalledTimes(1);
  });

  test('stays removed if componentDidMount removed it', async () => {
    const { validate } = setUp(
      class extends Limited {
        componentDidMount = () => this.removeRule();
        componentWillUnmount = () => this.removeRule();
      },
    );
    expect(await validate()).toBe(true);
  });

  test('keeps its place before a rule from componentDidMount', async () => {
    const { instance, validate } = setUp(
      class extends Limited {
        componentDidMount() {
          this.removeLater = this.props.form.addValidationFn({ getErrors: () => 'Later.' });
        }
        componentWillUnmount() {
          this.removeRule();
          this.removeLater();
        }
      },
    );
    await validate();
    expect(instance.props.form.getAllErrors().map(({ error }) => error.details.message)).toEqual([
      'Too much.',
      'Later.',
    ]);
  });
});

test('a rule from useField runs once', () => {
  const getErrors = jest.fn();
  const { form } = renderForm({}, (current) => <Input form={current.field('name')} validation={{ getErrors }} />, {
    wrapper,
  });
  inOneTick(form.validateAll);
  expect(getErrors).toHaveBeenCalledTimes(1);
});

test('a form submits once, and confirms', async () => {
  const onSubmit = jest.fn();
  const { form } = renderForm({ onSubmit }, (current) => <button onClick={current.submit} />, { wrapper });
  await settle(() => fireEvent.click(screen.getByRole('button')));
  expect(onSubmit).toHaveBeenCalledTimes(1);
  expect(form.state.isConfirming).toBe(true);
});

test('a check that a mount effect starts is asked once, and its answer shows', async () => {
  const answer = deferred();
  const ask = jest.fn(() => answer.promise);
  const Editor = withForm({ fields: { name: ask } })(
    class extends Component {
      componentDidMount = () => this.props.form.field('name').handleBlur();
      render = () => <Input form={this.props.form.field('name')} />;
    },
  );
  render(<Editor />, { wrapper });
  await settle();
  await settle(() => answer.resolve('Taken.'));
  expect(ask).toHaveBeenCalledTimes(1);
  expect(screen.getByRole('alert')).toHaveTextContent('Taken.');
});

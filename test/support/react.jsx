import { act, render } from '@testing-library/react';
import { Component } from 'react';
import { FieldError, useField, useForm } from 'keypath-form';

/** A promise that the test settles. */
export function deferred() {
  const handles = {};
  const promise = new Promise((resolve, reject) => Object.assign(handles, { resolve, reject }));
  return { promise, ...handles };
}

/** Runs `work`, lets React and the promises catch up, and gives its result. */
export async function settle(work = () => {}) {
  let result;
  await act(async () => void (result = await work()));
  return result;
}

/** Runs `work` in one tick, as an event handler would, and gives its result. */
export function inOneTick(work) {
  let result;
  act(() => void (result = work()));
  return result;
}

/** Renders `draw(form, props)` in the owner of a new form. `setProps` renders the owner again. */
export function renderForm(options, draw = () => null, { props, wrapper } = {}) {
  let form;
  function Owner(ownProps) {
    form = useForm(options, ownProps).form;
    return draw(form, ownProps);
  }
  const view = render(<Owner {...props} />, { wrapper });
  return { ...view, form, setProps: (next) => view.rerender(<Owner {...next} />) };
}

/** A portable input with its message. The other props are the options of `inputProps`. */
export function Input({ form, label = form.keypath, validation, ...options }) {
  const field = useField(form, validation);
  return (
    <>
      <input aria-label={label} {...field.inputProps(options)} />
      <FieldError form={field} />
    </>
  );
}

/** A component that suspends, unless `when` is false, until `open` is called. */
export function createGate() {
  const { promise, resolve } = deferred();
  let isOpen = false;
  function Gate({ when = true }) {
    if (when && !isOpen) throw promise;
    return null;
  }
  return { Gate, open: () => settle(() => resolve((isOpen = true))) };
}

export class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? <p>Crashed: {this.state.error.message}</p> : this.props.children;
  }
}

export const needsText = (value) => (value ? undefined : 'Enter something.');

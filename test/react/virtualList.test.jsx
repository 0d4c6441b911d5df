import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Component } from 'react';
import { withField } from 'keypath-form';
import { Input, inOneTick, needsText, renderForm, settle } from '../support/react';

const ClassInput = withField(
  class extends Component {
    remove = this.props.form.addValidationFn(this.props.validation);
    render() {
      return <input ref={this.props.form.inputProps().ref} />;
    }
  },
);

test.each([
  ['useField', Input],
  ['withField', ClassInput],
])("scrolling twice through rows with %s under 'check' keeps one rule for each, and no element", async (_, Row) => {
  const [size, shown] = [100, 10];
  const validation = { getErrors: jest.fn(needsText) };
  const { form, container, setProps } = renderForm(
    { initialState: { rows: Array(size).fill('') }, unmounted: 'check' },
    (current, { start = 0 }) =>
      current
        .field('rows')
        .items()
        .slice(start, start + shown)
        .map((row) => <Row key={row.key} form={row} validation={validation} />),
  );
  const elements = [];
  for (let start = 0; start < 2 * size; start += shown) {
    setProps({ start: start % size });
    if (start < size) elements.push(new WeakRef(container.lastChild));
  }
  inOneTick(form.validateAll);
  expect([validation.getErrors.mock.calls.length, form.state.errors.size]).toEqual([size, size]);

  await settle(() => new Promise((resolve) => setTimeout(resolve)));
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  expect(elements.filter((element) => element.deref())).toHaveLength(0);
});

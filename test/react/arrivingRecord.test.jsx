import { render, screen } from '@testing-library/react';
import { Component, Suspense, startTransition, useState } from 'react';
import { TextEncoder } from 'node:util';
import { createStore } from 'zustand/vanilla';
import { fromStore, useField, useForm, withField, withForm } from 'keypath-form';
import { Input, createGate, inOneTick, settle } from '../support/react';

const FIRST = { id: 1, text: 'first' };
const SECOND = { id: 2, text: 'second' };

function HookEditor({ form }) {
  const [text] = useState(useField(form).getValue());
  return <p role="note">{text}</p>;
}

const ClassEditor = withField(
  class extends Component {
    text = this.props.form.getValue();
    render = () => <p role="note">{this.text}</p>;
  },
);

const Page = withForm({ initialStateGetter: (props) => props.record })(({ form, record, Editor }) =>
  record ? <Editor key={record.id} form={form.field('text')} /> : null,
);

describe.each([
  ['a function', HookEditor],
  ['a class', ClassEditor],
])('%s that reads its value once', (_, Editor) => {
  test.each([
    ['the first record', undefined],
    ['another record', FIRST],
  ])('starts with it in the render that brings %s', (_, before) => {
    const { rerender } = render(<Page record={before} Editor={Editor} />);
    rerender(<Page record={SECOND} Editor={Editor} />);
    expect(screen.getByRole('note')).toHaveTextContent('second');
  });
});

test('a render that brings a record and is thrown away changes nothing', async () => {
  const { Gate } = createGate();
  let form;
  let setRecord;
  function Owner() {
    const [record, set] = useState(FIRST);
    const own = useForm({ initialStateGetter: () => record }).form;
    form ??= own;
    setRecord = set;
    return <Gate when={record === SECOND} />;
  }
  render(
    <Suspense>
      <Owner />
    </Suspense>,
  );
  inOneTick(() => form.setValue('text', 'typed'));
  await settle(() => startTransition(() => setRecord(SECOND)));
  expect(form.getValue().toJS()).toEqual({ id: 1, text: 'typed' });
});

test('a rule that a delivery from props runs may set state', () => {
  let form;
  function Owner({ record }) {
    const [checked, setChecked] = useState();
    const rule = (text) => (setChecked(text), 'No.');
    form = useForm({ initialStateGetter: () => record, fields: { text: rule } }).form;
    return <p role="note">{checked}</p>;
  }
  const { rerender } = render(<Owner record={FIRST} />);
  inOneTick(form.validateAll);
  rerender(<Owner record={{ id: 1, text: 'delivered' }} />);
  expect(screen.getByRole('note')).toHaveTextContent('delivered');
  expect(takeWarnings()).toEqual([]);
});

test("a Zustand store that has moved on since the server's render hydrates, and is then followed", async () => {
  globalThis.TextEncoder ??= TextEncoder;
  const { renderToString } = await import('react-dom/server.node');
  const store = createStore(() => ({ record: FIRST }));
  function Owner() {
    const { form, formState } = useForm({ initialStateGetter: fromStore(store, (state) => state.record) });
    return (
      <>
        <p role="note">{formState.editing.get('text')}</p>
        <Input form={form.field('text')} />
      </>
    );
  }
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Owner />);
  store.setState({ record: { id: 1, text: 'moved on' } });
  const onRecoverableError = jest.fn();
  await settle(() => render(<Owner />, { container, hydrate: true, onRecoverableError }));
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(screen.getByRole('note')).toHaveTextContent('moved on');
  expect(screen.getByLabelText('text')).toHaveValue('moved on');
  expect(screen.getByLabelText('text')).toHaveAttribute('aria-invalid', 'false');
});

test('an input that reads its value once starts with it in the render that replaces placeholder data', () => {
  function Owner({ record }) {
    const { form } = useForm({ initialStateGetter: () => record });
    return record.text ? <HookEditor form={form.field('text')} /> : null;
  }
  render(<Owner record={{ id: 1 }} />).rerender(<Owner record={FIRST} />);
  expect(screen.getByRole('note')).toHaveTextContent('first');
});

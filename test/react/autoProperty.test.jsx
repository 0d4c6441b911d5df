import { act, cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { memo, useState } from 'react';
import { useField, useForm, validators, withField } from 'keypath-form';

const KEYPATHS = ['', 'a', 'group', 'group.b', 'rows', 'rows.0', 'rows.0.name', 'rows.1.name', 'rows.3.name', 'none'];
const LEAVES = ['a', 'group.b', 'rows.0.name', 'rows.1.name'];
const KEYS = [
  'editing',
  'clean',
  'errors',
  'touched',
  'isDirty',
  'isValid',
  'canUndo',
  'submitCount',
  'hasUnsavedInput',
];

const READS = {
  value: (field) => field.value,
  getValue: (field) => field.getValue('name'),
  getErrors: (field) => field.getErrors().hasError,
  getAllErrors: (field) => field.getAllErrors().map(({ keypath }) => keypath),
  isDirty: (field) => field.isDirty(),
  isTouched: (field) => field.isTouched(),
  keypath: (field) => field.keypath,
  controlProps: (field) => [field.controlProps().value, field.controlProps()['aria-invalid']],
  items: (field) => field.key === 'rows' && field.items().map((row) => [row.key, row.keypath]),
  byIndex: (field) => field.field(0).getValue(),
};

const Shown = ({ form, read }) => <p>{JSON.stringify(READS[read](form))}</p>;
const Hooked = ({ form, read }) => <Shown form={useField(form)} read={read} />;
const Rows = ({ form, read }) =>
  useField(form)
    .items()
    .map((row) => <Hooked key={row.key} form={row} read={read} />);
const WAYS = { plain: Shown, memo: memo(Shown), hook: Hooked, memoHook: memo(Hooked), wrapped: withField(Shown) };

/** Begins to read only in a render of its own. */
const Late = memo(function Late({ openers, children }) {
  const [isOpen, setOpen] = useState(false);
  openers.add(setOpen);
  return isOpen ? children() : null;
});

const reader = fc.record({
  way: fc.constantFrom(...Object.keys(WAYS), 'rows', 'formState', 'state'),
  read: fc.constantFrom(...Object.keys(READS)),
  keypath: fc.constantFrom(...KEYPATHS),
  key: fc.constantFrom(...KEYS),
  isLate: fc.boolean(),
});

function drawReader({ way, read, keypath, key }, { form, formState }) {
  if (way === 'formState' || way === 'state')
    return <p>{JSON.stringify((way === 'state' ? form.state : formState)[key])}</p>;
  if (way === 'rows') return <Rows form={form.field('rows')} read={read} />;
  const Way = WAYS[way];
  return <Way form={form.field(keypath)} read={read} />;
}

const withRows = (count, change) => (form) => form.getValue('rows').size >= count && change(form.field('rows'));

const OPERATIONS = {
  type: (form, { leaf, text }) => form.setValue(leaf, text),
  blur: (form, { leaf }) => form.field(leaf).handleBlur(),
  refuse: (form, { leaf }) => form.setErrors({ [leaf]: 'No.' }),
  push: (form, { text }) => form.field('rows').push({ name: text }),
  remove: withRows(1, (rows) => rows.remove(0)),
  swap: withRows(2, (rows) => rows.swap(0, 1)),
  validate: (form) => form.validateAll(),
  save: (form) => form.markSaved(),
  revert: (form) => form.revert(),
  reset: (form) => form.reset(),
  undo: (form) => form.undo(),
  open: (_form, _operation, openers) => openers.forEach((setOpen) => setOpen(true)),
};

const operation = fc.record({
  name: fc.constantFrom(...Object.keys(OPERATIONS)),
  leaf: fc.constantFrom(...LEAVES),
  text: fc.constantFrom('', 'x', 'typed'),
});

function renderPage(readers, renderOn) {
  const page = { openers: new Set() };
  const options = {
    initialState: { a: 'x', group: { b: '' }, rows: [{ name: 'x' }, { name: 'y' }] },
    fields: { 'group.b': validators.required(), 'rows.*.name': validators.required() },
    renderOn,
  };
  function Owner() {
    const props = useForm(options);
    page.form ??= props.form;
    return readers.map((each, index) => (
      <div key={index}>
        {each.isLate ? <Late openers={page.openers}>{() => drawReader(each, props)}</Late> : drawReader(each, props)}
      </div>
    ));
  }
  page.container = render(<Owner />).container;
  return page;
}

test("a form draws the same with 'auto' as without, whatever reads it and whatever is done to it", () => {
  const property = fc.property(
    fc.array(reader, { minLength: 1, maxLength: 3 }),
    fc.array(operation, { minLength: 6 }),
    (readers, operations) => {
      const pages = [undefined, 'auto'].map((renderOn) => renderPage(readers, renderOn));
      // The operations go through a handle whose reads nobody notes, or they would keep the owner rendering.
      const forms = pages.map(({ form }) => unnotedHandleOf(form));
      for (const each of operations) {
        pages.forEach(({ openers }, index) => act(() => void OPERATIONS[each.name](forms[index], each, openers)));
        expect(pages[1].container.innerHTML).toBe(pages[0].container.innerHTML);
      }
    },
  );
  fc.assert(property.afterEach(cleanup), { seed: 1, numRuns: Number(process.env.RUNS ?? 300) });
});

function unnotedHandleOf(form) {
  let handle;
  const Other = () => ((handle = useField(form)), null);
  render(<Other />).unmount();
  return handle;
}

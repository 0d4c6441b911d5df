import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import Select from 'react-select';
import { Draft, FieldError, decimal, findDrafts, instant, moveRow, useField, useForm, validators } from 'keypath-form';

const OPTIONS = {
  day: { type: 'date', parse: (text) => new Date(text), format: (date) => date.toISOString().slice(0, 10) },
  instant: instant(),
  german: decimal({ locale: 'de', minimumFractionDigits: 2 }),
};

const required = { getErrors: validators.required() };

function usePageForm(initialState, name = 'form') {
  const { form } = useForm({ initialState, onSubmit: (values) => void window.saved.push(values) });
  useEffect(() => void (window[name] = form), [form, name]);
  return form;
}

function Input({ form, label = form.keypath, validation, options, ...rest }) {
  const field = useField(form, validation);
  return (
    <div>
      <input {...field.inputProps(options)} {...rest} aria-label={label} />
      <FieldError form={field} style={{ display: 'block', height: 80 }} />
    </div>
  );
}

/** One input. `type` goes to `inputProps`, and `ownType` straight to the element. */
export function One({ stored, type, ownType, preset, isRequired, hasDraft }) {
  const form = usePageForm({ it: preset === 'day' && stored ? new Date(stored) : stored });
  return (
    <form noValidate onSubmit={form.submit}>
      <Input
        form={form.field('it')}
        options={OPTIONS[preset] ?? { type }}
        validation={isRequired && required}
        {...(ownType && { type: ownType })}
      />
      <button>Save</button>
      <button type="button" onClick={form.revert}>
        Cancel
      </button>
      {hasDraft && <Draft form={form} storageKey="one" include={['it']} />}
    </form>
  );
}

/** An input with a reset button, and another to edit afterwards. */
export function Discard({ stored, type }) {
  const form = usePageForm({ it: stored, name: '' });
  return (
    <form noValidate onSubmit={form.submit} onReset={form.revert}>
      <Input form={form.field('it')} options={{ type }} />
      <Input form={form.field('name')} />
      <button>Save</button>
      <button type="reset">Reset</button>
    </form>
  );
}

/** An owner that renders at each change, with a rule above a box and a radio. */
export function Choices() {
  const form = usePageForm({ email: '', news: false, plan: 'a' });
  return (
    <form>
      <Input form={form.field('email')} validation={required} />
      <Input form={form.field('news')} options={{ type: 'checkbox' }} />
      <Input form={form.field('plan')} label="plan b" options={{ type: 'radio', value: 'b' }} />
    </form>
  );
}

function Rows({ form }) {
  const rows = useField(form);
  return rows.items().map((row) => <Input key={row.key} form={row.field('text')} />);
}

/** A comment box, a group of boxes, two Lists and a closed section. */
export function Board() {
  const form = usePageForm({ comment: '', tags: [], todo: [{ id: 1, text: 'Buy ink' }], done: [], code: '' });
  function add() {
    form.field('done').push({ text: '' });
    form
      .field('done')
      .field(form.value.done.length - 1)
      .focus();
  }
  useEffect(() => void (window.finish = () => moveRow(form.field('todo.0'), form.field('done'), 0)), [form]);
  return (
    <form noValidate onSubmit={form.submit} onKeyDown={({ key }) => key === 'Escape' && form.reset()}>
      <Input form={form.field('comment')} validation={required} />
      <Input form={form.field('tags')} label="one" options={{ type: 'checkbox', value: 1 }} validation={required} />
      <label>
        <input aria-label="two" {...form.field('tags').inputProps({ type: 'checkbox', value: 2 })} />
        <span>Two</span>
      </label>
      <Rows form={form.field('todo')} />
      <Rows form={form.field('done')} />
      <button type="button" onClick={add}>
        Add
      </button>
      <details>
        <summary>More</summary>
        <Input form={form.field('code')} validation={required} />
      </details>
      <button>Save</button>
    </form>
  );
}

/** A note with a draft, for several tabs. */
export function Note({ id }) {
  const form = usePageForm({ id, text: 'Stored' });
  return (
    <form onSubmit={form.submit}>
      <Input form={form.field('text')} />
      <button>Save</button>
      <button type="button" onClick={() => findDrafts('note').forEach(({ discard }) => discard())}>
        Sign out
      </button>
      <Draft form={form} storageKey="note" include={['text']} />
    </form>
  );
}

export const STORED = {
  name: 'Ink',
  note: 'One\r\nTwo',
  own: 'Own',
  isPublic: false,
  tags: ['a'],
  size: 's',
  owner: 2,
  gone: 'x',
  days: [1],
  level: null,
  colour: null,
  due: '',
  picture: '/ink.png',
};

export function EveryKind({ reverts, isAction, permalink, changes }) {
  const form = usePageForm({ ...STORED, ...changes });
  const select = (name, values, options) => (
    <select {...form.field(name).inputProps(options)} aria-label={name}>
      {values.map((value) => (
        <option key={value}>{value}</option>
      ))}
    </select>
  );
  // `$$FORM_ACTION` is how a framework describes a server action. React rewrites the markup if the function changes.
  const [serverAction] = useState(() =>
    Object.assign((data) => form.submit(data), { $$FORM_ACTION: () => ({ action: permalink, method: 'POST' }) }),
  );
  const action = permalink ? serverAction : form.submit;
  const submits = isAction ? { action } : { onSubmit: form.submit };
  return (
    <form noValidate {...submits} onReset={reverts ? form.revert : undefined}>
      <Input form={form.field('name')} />
      <textarea {...form.field('note').inputProps()} aria-label="note" />
      <textarea {...form.field('own').inputProps()} id="own" aria-label="own" />
      <Input form={form.field('isPublic')} options={{ type: 'checkbox' }} />
      {['a', 'b'].map((value) => (
        <Input key={value} label={`tag ${value}`} form={form.field('tags')} options={{ type: 'checkbox', value }} />
      ))}
      {['s', 'l'].map((value) => (
        <Input key={value} label={`size ${value}`} form={form.field('size')} options={{ type: 'radio', value }} />
      ))}
      {select('owner', [1, 2, 3])}
      {select('gone', ['a', 'b'])}
      {select('days', [1, 2], { multiple: true })}
      <Input form={form.field('level')} options={{ type: 'range' }} />
      <Input form={form.field('colour')} options={{ type: 'color' }} />
      <Input form={form.field('due')} options={{ type: 'date' }} />
      <Input form={form.field('picture')} options={{ type: 'file' }} />
      <input aria-label="unbound" />
      <button>Save</button>
      <button type="reset">Reset</button>
    </form>
  );
}

/** Only the options render again when the test calls `window.list`, as with a list that loads by itself. */
function Options({ initial }) {
  const [values, setValues] = useState(initial);
  useEffect(() => void (window.list = setValues), []);
  return values.map((value) => <option key={value}>{value}</option>);
}

/** With `isApart` the options are a component of their own. */
export function Choice({ stored, listed, multiple, isApart }) {
  const form = usePageForm({ it: stored });
  const [values, setValues] = useState(listed);
  useEffect(() => void (isApart || (window.list = setValues)), [isApart]);
  return (
    <form noValidate onSubmit={form.submit}>
      <select {...form.field('it').inputProps({ multiple })} aria-label="it">
        {isApart ? <Options initial={listed} /> : values.map((value) => <option key={value}>{value}</option>)}
      </select>
      <FieldError form={form.field('it')} />
      <button>Save</button>
    </form>
  );
}

export function Dialog() {
  const form = usePageForm({ page: '' });
  const dialog = usePageForm({ dialog: '' }, 'dialog');
  return (
    <div onSubmit={() => (window.hasBubbled = true)}>
      <form onSubmit={form.submit} onReset={form.revert}>
        <Input form={form.field('page')} />
        {createPortal(
          <form onSubmit={dialog.submit} onReset={dialog.revert}>
            <Input form={dialog.field('dialog')} />
            <button type="reset">Reset</button>
          </form>,
          document.body,
        )}
      </form>
    </div>
  );
}

export function KitAboveInput() {
  const form = usePageForm({ name: '', colour: null });
  const name = useField(form.field('name'), required);
  const { ref, id } = useField(form.field('colour'), required).inputProps();
  return (
    <form onSubmit={form.submit}>
      <Select ref={ref} id={id} aria-label="colour" />
      <input {...name.inputProps()} aria-label="name" />
      <button>Save</button>
    </form>
  );
}

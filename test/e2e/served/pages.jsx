// Pages that a server renders and the browser hydrates. The tests reach the form as `window.form`.
import { useEffect } from 'react';
import { Draft, LeaveGuard, useForm } from 'keypath-form';

function usePageForm(initialState) {
  const { form } = useForm({ initialState, onSubmit: (values) => void (window.saved = [values]) });
  useEffect(() => void (window.form = form), [form]);
  return form;
}

const propsOf = (form, keypath, options) => ({
  ...form.field(keypath).inputProps(options),
  'aria-label': options && 'value' in options ? `${keypath} ${options.value}` : keypath,
});

const optionsOf = (values) => values.map((value) => <option key={value}>{value}</option>);

export function Choices({ values }) {
  const form = usePageForm(values);
  return (
    <form onSubmit={form.submit}>
      <input {...propsOf(form, 'name')} />
      <input {...propsOf(form, 'isPublic', { type: 'checkbox' })} />
      {['a', 'b', 'c'].map((value) => (
        <input key={value} {...propsOf(form, 'tags', { type: 'checkbox', value })} />
      ))}
      {['s', 'l'].map((value) => (
        <input key={value} {...propsOf(form, 'size', { type: 'radio', value })} />
      ))}
      <select {...propsOf(form, 'owner')}>{optionsOf(['ann', 'bob'])}</select>
      <select {...propsOf(form, 'gone')}>{optionsOf(['a', 'b'])}</select>
      <button>Save</button>
      <a href="/elsewhere">Elsewhere</a>
    </form>
  );
}

export function Project({ values, hasGuard = true }) {
  const form = usePageForm(values);
  const tasks = form.field('tasks');
  return (
    <form method="post">
      <input {...propsOf(form, 'name')} />
      {tasks.items().map((task, index) => (
        <p key={task.key}>
          <input {...task.field('id').inputProps({ type: 'hidden' })} />
          <input {...propsOf(form, `tasks.${index}.title`)} />
        </p>
      ))}
      <button type="button" onClick={() => tasks.push({ id: null, title: '' })}>
        Add
      </button>
      <button type="button" onClick={form.revert}>
        Cancel
      </button>
      <button>Save</button>
      <a href="/elsewhere">Elsewhere</a>
      {hasGuard && <LeaveGuard form={form} />}
      <Draft form={form} storageKey="project" include={['name', 'tasks']} />
    </form>
  );
}

/** Option "a" is enabled, "b" is disabled, and "c" is in a disabled group. */
export function Retired({ values }) {
  const form = usePageForm(values);
  return (
    <form method="post">
      <select {...propsOf(form, 'it', { multiple: Array.isArray(values.it) })}>
        <option>a</option>
        <option disabled>b</option>
        <optgroup label="Retired" disabled>
          <option>c</option>
        </optgroup>
      </select>
      <button>Save</button>
    </form>
  );
}

/** A text input for each of `values`. `sends` is "onSubmit", "action", "post", or "formMethod" for a button that posts. */
export function Named({ values, sends }) {
  const form = usePageForm(values);
  const names = Object.keys(values);
  const props = { onSubmit: { onSubmit: form.submit }, action: { action: form.submit }, post: { method: 'post' } };
  return (
    <form {...props[sends]} onReset={form.revert}>
      {names.map((name) => (
        <input key={name} {...propsOf(form, name)} />
      ))}
      <button formMethod={sends === 'formMethod' ? 'post' : undefined}>Save</button>
      <button type="reset">Reset</button>
      <a href="/elsewhere">Elsewhere</a>
      <LeaveGuard form={form} />
      <Draft form={form} storageKey="named" include={names} />
    </form>
  );
}

/** `inputs` has the options of `inputProps` by keypath, or a list of them for a group. `listed` makes a select. */
export function Multipart({ values, inputs }) {
  const form = usePageForm(values);
  return (
    <form method="post" encType="multipart/form-data">
      {Object.entries(inputs).flatMap(([keypath, group]) =>
        [group].flat().map(({ listed, isLong, ...options }) => {
          const props = propsOf(form, keypath, options);
          if (listed)
            return (
              <select key={props.id} {...props}>
                {optionsOf(listed)}
              </select>
            );
          return isLong ? <textarea key={props.id} {...props} /> : <input key={props.id} {...props} />;
        }),
      )}
      <button>Save</button>
    </form>
  );
}

// Our entrants that are written with hooks.
import { useField, useForm } from 'keypath-form';
import { useImperativeHandle } from 'react';
import { required, withError } from './shared.jsx';

const validation = { getErrors: required };

export function drawField(field) {
  const props = field.inputProps();
  return withError(<input {...props} />, field.getErrors().details.message, props['aria-describedby']);
}

export function Input({ form }) {
  return drawField(useField(form, validation));
}

export function createEntrant(Field, options) {
  function Fields({ names, values, ref }) {
    const { form } = useForm({ initialState: values, validateOnChange: true, ...options });
    const { validateAll } = form;
    useImperativeHandle(ref, () => ({ validateAll }), [validateAll]);
    return (
      <div>
        {names.map((name) => (
          <Field key={name} form={form.field(name)} />
        ))}
      </div>
    );
  }

  function Rows({ form, ref }) {
    const rows = useField(form);
    const { move, push, remove } = rows;
    useImperativeHandle(ref, () => ({ move, push, remove }), [move, push, remove]);
    return (
      <div>
        {rows.items().map((row) => (
          <Field key={row.key} form={row.field('name')} />
        ))}
      </div>
    );
  }

  function List({ values, ref }) {
    const { form } = useForm({ initialState: values, validateOnChange: true, ...options });
    return <Rows form={form.field('rows')} ref={ref} />;
  }

  return { Fields, List };
}

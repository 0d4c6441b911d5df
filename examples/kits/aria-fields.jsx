// React Aria Components 1.23.
import { parseDate } from '@internationalized/date';
import { FieldError, useField } from 'keypath-form';
import { useContext, useEffect, useRef } from 'react';
import * as Aria from 'react-aria-components';
import { isDate, isoDate, plainNumber } from './formats';

// Without `validationBehavior`, the browser would stop the submit before the form hears of it.
function Field({ as: Root, field, label, children, ...props }) {
  return (
    <Root {...props} isDisabled={props.disabled} isInvalid={props['aria-invalid']} validationBehavior="aria">
      <Aria.Label>{label}</Aria.Label>
      {children}
      <FieldError form={field} />
    </Root>
  );
}

// A Button drops `aria-invalid`.
const marked = (props) => (button) => <button {...button} aria-invalid={props['aria-invalid']} />;

export function TextField({ form, label, options = {}, ...rest }) {
  const field = useField(form);
  const props = field.controlProps(options);
  return (
    <Field as={Aria.TextField} {...props} field={field} label={label} value={props.value ?? ''}>
      <Aria.Input {...rest} />
    </Field>
  );
}

export function NumberField(props) {
  return <TextField {...props} options={plainNumber(Aria.useLocale().locale)} inputMode="decimal" />;
}

const isEqual = (chosen, stored) => chosen.length === stored.length && chosen.every((key) => stored.includes(key));

export function ChoicesField({ form, label, options }) {
  const field = useField(form);
  const props = field.controlProps({ isEqual });
  return (
    <Field as={Aria.Select} {...props} field={field} label={label} value={props.value ?? []} selectionMode="multiple">
      <Aria.Button render={marked(props)}>
        <Aria.SelectValue />
      </Aria.Button>
      <Aria.Popover>
        <Aria.ListBox>
          {options.map((option) => (
            <Aria.ListBoxItem key={option} id={option}>
              {option}
            </Aria.ListBoxItem>
          ))}
        </Aria.ListBox>
      </Aria.Popover>
    </Field>
  );
}

const toDate = (text) => (isDate(text) ? parseDate(text) : null);

// A DateField reports only whole dates, so this reads its segments.
function Segments({ text, onChange, onFocus, onBlur }) {
  const { segments, value, setValue } = useContext(Aria.DateFieldStateContext);
  const parts = segments.filter(({ type }) => ['year', 'month', 'day'].includes(type));
  const isWhole = parts.every((part) => (part.isPlaceholder ? undefined : part.value) === value?.[part.type]);
  const shown = isWhole ? String(value ?? '') : 'incomplete';
  const before = useRef(shown);
  /* eslint-disable react-hooks/exhaustive-deps -- each effect follows one side only: first the user, then the form */
  useEffect(() => {
    if (shown !== before.current && shown !== text) onChange(shown);
    before.current = shown;
  }, [shown]);
  useEffect(() => {
    if (shown !== text && (!text || isDate(text))) setValue(toDate(text));
  }, [text]);
  /* eslint-enable react-hooks/exhaustive-deps */
  // The kit's own `onBlur` would round 31 February down. With its `ref`, a reset would bring back the first date.
  const leave = (event) => event.currentTarget.contains(event.relatedTarget) || onBlur();
  return (
    <Aria.GroupContext.Provider value={{ ...useContext(Aria.GroupContext), onFocus, onBlur: leave }}>
      <Aria.InputContext.Provider value={{ ...useContext(Aria.InputContext), ref: undefined }}>
        <Aria.DateInput>{(segment) => <Aria.DateSegment segment={segment} />}</Aria.DateInput>
      </Aria.InputContext.Provider>
    </Aria.GroupContext.Provider>
  );
}

const dateOptions = { ...isoDate('Enter a complete date that exists.'), format: (day) => (isDate(day) ? day : '') };

// A stored date in another format shows as text after the empty segments. Half a date is not shown again after an
// unmount, but its error still blocks the save.
export function DateField({ form, label }) {
  const field = useField(form);
  const { value, onChange, onFocus, onBlur, ...props } = field.controlProps(dateOptions);
  const key = props.disabled && value; // A disabled DateField ignores `setValue`, so it starts anew.
  return (
    <Field key={key} as={Aria.DateField} {...props} field={field} label={label} defaultValue={toDate(value)}>
      <Segments text={value ?? ''} onChange={onChange} onFocus={onFocus} onBlur={onBlur} />
      <Aria.Text slot="description">{value ? '' : String(field.value ?? '')}</Aria.Text>
    </Field>
  );
}

export function FileField({ form, label }) {
  const field = useField(form);
  const { value, onChange, disabled, ...props } = field.controlProps();
  return (
    <div>
      <Aria.FileTrigger onSelect={(files) => files?.[0] && onChange(files[0])}>
        <Aria.Button {...props} isDisabled={disabled} render={marked(props)}>
          {label}: {value?.name ?? 'choose a file'}
        </Aria.Button>
      </Aria.FileTrigger>
      <Aria.Button isDisabled={disabled || !value} onPress={() => onChange(null)}>
        Remove
      </Aria.Button>
      <FieldError form={field} />
    </div>
  );
}

// Warnings for developers about an input that does not fit its binding.
import { isImmutable } from 'immutable';
import { describe } from '../../data/containers';
import { warn, warnOnce } from '../../runtime/failures';
import { callOwn } from '../../runtime/page';
import type { InputOptions } from '../../types/inputs';
import { isDateType } from './kinds';
import type { Binding, Shown } from './state';

export function warnOfMisfit(binding: Binding): void {
  const advice = !binding.hasWarned && adviceFor(binding);
  if (advice) warnOnceAt(binding, advice);
}

/** Warns once the `value` is read, since a component may take only the other props and leave the collection behind. */
export function warnOfCollection(binding: Binding, props: Shown): void {
  let { value } = props;
  if (binding.hasWarned || !isImmutable(value) || !binding.node.parent) return;
  const advice = `inputProps hands on an Immutable ${describe(value)}. Use controlProps() for plain data, or give a format.`;
  Object.defineProperty(props, 'value', {
    get() {
      if (isImmutable(value)) warnOnceAt(binding, advice);
      return value;
    },
    set(replacement: unknown) {
      value = replacement;
    },
  });
}

/** Asked at a change, since an app may put its own `onChange` over the one that it has spread. */
export function warnOfMissingType(binding: Binding, { type, parse }: InputOptions, event: unknown): void {
  const { target } = Object(event) as { target?: Partial<HTMLInputElement> };
  if (!parse && !type) warnOfNumberAsText(binding, event);
  if (parse || type === target?.type || (target?.type !== 'checkbox' && target?.type !== 'file')) return;
  warnOnceAt(binding, `a ${target.type} input is read as text. Write inputProps({ type: '${target.type}' }).`);
}

/** A kit's number input gives numbers, but text for what is half typed. */
export function warnOfNumberAsText(binding: Binding, entered: unknown): void {
  if (typeof entered !== 'string' || typeof binding.node.value !== 'number') return;
  warnOnceAt(
    binding,
    `the control has given "${entered}", which is stored as text. Give it a parse, such as decimal()'s.`,
  );
}

function warnOnceAt(binding: Binding, advice: string): void {
  if (binding.hasWarned) return;
  binding.hasWarned = true;
  warn(`at "${binding.node.keypath}", ${advice}`);
}

function adviceFor({ element, shown }: Binding): string | undefined {
  if (!shown) return undefined;
  const { type, localName, ownerDocument } = Object(element) as Partial<HTMLInputElement>;
  const value = shown.value ?? '';
  if (localName === 'button') return 'inputProps is on a button, and is for native inputs. Use controlProps().';
  if (ownerDocument && isDateType(type) && value !== '') {
    const probe = Object.assign(ownerDocument.createElement('input'), { type, value: String(value) });
    if (probe.value) return undefined;
    const given = typeof value === 'string' ? `"${value}"` : `a ${describe(value)}`;
    return `a ${type} input cannot show ${given}, and is blank. Give inputProps a format and a parse, or use instant().`;
  }
  return undefined;
}

/** The browser tells only the invalid input, and the form never hears of the submit. */
export function warnOfBrowserCheck({ node }: Binding, element: HTMLInputElement): void {
  function invalid(): void {
    const { form } = element;
    if (!form || callOwn(form, 'getAttribute', 'novalidate') !== null || !node.form.options.onSubmit) return;
    warnOnce(
      node.form,
      `the browser's own check of "${node.keypath}" has stopped the submit, so no rule has run. Write <form noValidate>.`,
      'noValidate',
    );
  }
  element.addEventListener('invalid', invalid);
}

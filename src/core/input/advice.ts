// Warnings for developers about an input that does not fit its binding.
import { isImmutable } from 'immutable';
import { describe } from '../data/containers';
import { warn } from '../runtime/failures';
import { isDateType } from './kinds';
import type { Binding } from './state';

export function warnOfMisfit(binding: Binding): void {
  const advice = !binding.hasWarned && adviceFor(binding);
  if (!advice) return;
  binding.hasWarned = true;
  warn(`at "${binding.node.keypath}", ${advice}`);
}

function adviceFor({ node, element, shown }: Binding): string | undefined {
  if (!shown) return undefined;
  const { type, localName, ownerDocument } = Object(element) as Partial<HTMLInputElement>;
  const value = shown.value ?? '';
  if (localName === 'button') return 'inputProps is on a button, and is for native inputs. Use controlProps().';
  if (isImmutable(value) && node.parent) {
    return `inputProps hands on an Immutable ${describe(value)}. Use controlProps() for plain data, or give a format.`;
  }
  if (ownerDocument && isDateType(type) && value !== '') {
    const probe = Object.assign(ownerDocument.createElement('input'), { type, value: String(value) });
    if (probe.value) return undefined;
    const given = typeof value === 'string' ? `"${value}"` : `a ${describe(value)}`;
    return `a ${type} input cannot show ${given}, and is blank. Give inputProps a format and a parse, or use instant().`;
  }
  return undefined;
}

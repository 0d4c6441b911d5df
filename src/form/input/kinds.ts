// What each kind of input shows, and what it stores.
import { List, isSet } from 'immutable';
import { hasMembers, present } from '../../data/containers';
import { toImmutable } from '../../data/convert';
import { isBlank, isEquivalent } from '../../data/equality';
import { toPlain } from '../../data/plain';
import type { InputOptions } from '../../types/inputs';
import type { FieldNode } from '../model';
import { isAddedRow } from '../tree/dirty';
import { addressOf, someAbove } from '../tree/walk';
import { readNumber } from '../validation/numbers';
import { isAmong, membersOf } from './choices';
import { unlistedIn } from './selects';
import type { Shown } from './state';

export type Target = Partial<HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>>;

export interface Kind {
  /** The property of the element that has the user's input. A UI kit may send the same as a bare value. */
  readonly property: 'value' | 'checked' | 'files';
  /** The props that show `value`. */
  show(value: unknown): Shown;
  /** From what was read to what is stored. */
  store?(read: unknown, target?: Target): unknown;
  /** The user types text, which must stay as typed even where it is not the stored value. */
  readonly isTyped?: boolean;
}

const DATE_TYPES: unknown[] = ['date', 'time', 'datetime-local', 'month', 'week'];

export const isDateType = (type: unknown): boolean => DATE_TYPES.includes(type);

/** Whether an input of this type reports text that it cannot read as an empty value. */
export const canHideText = (type: unknown): boolean => type === 'number' || isDateType(type);

function showText(value: unknown): Shown {
  // Before version 19, React shows a bigint as nothing.
  if (typeof value === 'bigint') return { value: String(value) };
  return { value: value == null || Number.isNaN(value) ? '' : value };
}

const TEXT: Kind = { property: 'value', show: showText, isTyped: true };
const NUMBER: Kind = { property: 'value', show: showText, store: toNumber, isTyped: true };

export function kindOf(node: FieldNode, { type, value: option, multiple, format }: InputOptions): Kind {
  if (type === 'radio' && option !== undefined) return radio(node, toImmutable(option));
  if (type === 'checkbox') return option === undefined ? checkbox(node) : checkboxOfGroup(node, toImmutable(option));
  if (type === 'file') return fileInput(multiple);
  // With a `type`, as in an e-mail input, `multiple` still means one text.
  if (multiple && !type) return multipleSelect(node, format);
  return type === 'number' || type === 'range' ? NUMBER : TEXT;
}

const radio = (node: FieldNode, choice: unknown): Kind => ({
  property: 'checked',
  show: (value) => ({ value: String(choice), checked: isEquivalent(value ?? null, choice) }),
  store: (isChecked, target) => (target && isChecked === false ? present(node.value) : choice),
});

const checkbox = (node: FieldNode): Kind => ({
  property: 'checked',
  show: (value) => ({ checked: Boolean(value) }),
  store(isTicked) {
    if (isTicked || !isBlank(node.base) || someAbove(node, isAddedRow)) return !!isTicked;
    node.form.subject.unticked.push(addressOf(node));
    return present(node.base);
  },
});

const checkboxOfGroup = (node: FieldNode, choice: unknown): Kind => ({
  property: 'checked',
  show: (value) => ({ value: String(choice), checked: isAmong(value, choice) }),
  store(isTicked) {
    const others = membersOf(node.value).filter((member) => !isEquivalent(member ?? null, choice));
    return asSelection(node, List(isTicked ? [...others, choice] : others));
  },
});

const fileInput = (multiple?: boolean): Kind => ({
  property: 'files',
  show: () => ({}),
  store(picked) {
    const files = picked && Symbol.iterator in Object(picked) ? [...(picked as File[])] : picked ? [picked] : [];
    return multiple ? files : (files[0] ?? null);
  },
});

const multipleSelect = (node: FieldNode, format: InputOptions['format']): Kind => ({
  property: 'value',
  show: (value) => ({ value: membersOf(value).map(toPlain) }),
  store(selected, target) {
    const options = target?.selectedOptions;
    if (!options) return asSelection(node, List(membersOf(toImmutable(selected))));
    // The user cannot have meant to drop a member that they were never shown.
    const held = membersOf(format && present(node.value) != null ? format(node.value) : node.value);
    const unlisted = target.options ? unlistedIn(target.options, held) : [];
    // An option's value is text, whatever the clean value's members are.
    return asSelection(node, List([...unlisted, ...Array.from(options, (option) => option.value)]), String);
  },
});

/** The clean selection if it has the same members, since the order in which boxes were ticked is no change. */
function asSelection({ base, value }: FieldNode, members: List<unknown>, asShown = (member: unknown) => member) {
  const clean = membersOf(base);
  const shown = members.map(asShown);
  const isClean = clean.length === members.size && clean.every((member) => isAmong(shown, asShown(member)));
  if (isClean && hasMembers(base)) return base;
  return inKindOf(value, members);
}

/** A field that holds a Set goes on holding one. */
export const inKindOf = (held: unknown, members: Iterable<unknown>): unknown =>
  isSet(held) ? held.clear().concat(members) : members;

function toNumber(text: unknown): unknown {
  if (typeof text !== 'string') return text ?? null;
  return text.trim() ? readNumber(text) : null;
}

// What several kinds of step use.
import { FIELDS, PAYEE_FIELDS, ROW_FIELDS, getIn } from '../reference.js';

export const pick = (choices, at) => choices[at % choices.length];
export const take = (choices, at) => choices.splice(at % choices.length, 1)[0];
export const moveRow = (rows, from, to) => rows.splice(to, 0, ...rows.splice(from, 1));

export const leavesOf = ({ rows, words }) => [
  ...FIELDS,
  ...PAYEE_FIELDS,
  ...rows.flatMap((_, row) => ROW_FIELDS.map((key) => `rows.${row}.${key}`)),
  ...words.map((_, row) => `words.${row}`),
];

export function valueFor(world, kind, keypath) {
  const copied = { blank: {}, clean: world.expected.clean, server: world.server }[kind];
  return copied ? (getIn(copied, keypath) ?? '') : world.newValue(kind);
}

export const messagesOf = (form) => form.state.errors.map(({ details }) => details.message).toObject();

import { createValueIndex } from '../../data/valueIndex';
import type { FieldNode, FormCore } from '../model';
import { keyOf } from '../tree/nodes';

let formCount = 0;

/** Leaves only letters, digits and `_`, and gives two texts two results. */
const escape = (text: string): string => text.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0)}_`);

/** The first prefix that a form is offered stays. */
export function offerIdPrefix({ input }: FormCore, id: string | undefined): void {
  input.id ??= id;
}

/** Built from the node's key, so that it stays with a row. `choice` tells the inputs of one group apart. */
export function inputId(node: FieldNode, choice?: unknown): string {
  const { form } = node;
  form.input.id ??= form.options.name ? escape(form.options.name) : `form${++formCount}`;
  // `join` gives one string, where a template would leave the engine with its parts too.
  const id = (node.input.id ??= [form.input.id, escape(keyOf(node))].join('-'));
  return choice === undefined ? id : `${id}-${typeof choice}-${escape(textOf(node, choice))}`;
}

const textOf = (node: FieldNode, choice: unknown): string =>
  String(Object(choice) === choice ? (node.input.choices ??= createValueIndex())(choice) : choice);

export const errorId = (node: FieldNode): string => `${inputId(node)}-error`;

// The content of an input that React does not control: a chosen file, and a number input's unreadable text.
import { isList } from '../data/containers';
import { isBlank } from '../data/equality';
import type { FieldNode } from '../model';
import type { Binding } from './state';
import { subscribe } from '../tree/batch';

/** Its `ref` keeps its identity, so that React does not call it at each render. A radio's is wrapped so that it does. */
export function createInput(node: FieldNode, id: string, type: string | undefined): Binding {
  let release: (() => void) | undefined;
  const input: Binding = {
    id,
    type,
    element: undefined,
    shown: undefined,
    onChange: undefined,
    ref(element) {
      release?.();
      input.element = element;
      const control = element as HTMLInputElement | null;
      // React 18 renames the radios of moved rows one by one, and the browser unticks those whose names meet meanwhile.
      if (type === 'radio' && control?.type === type) control.checked = !!input.shown?.checked;
      const needsTending = (type === 'file' || type === 'number') && control?.type === type;
      release = needsTending ? tend(node, input, control) : undefined;
    },
  };
  return input;
}

function tend(node: FieldNode, input: Binding, element: HTMLInputElement): () => void {
  function dropStaleContent(): void {
    const { value } = node;
    const { typed } = node.input;
    const file = element.files?.[0];
    const isOwnFile = value === input.stored || value === file || (isList(value) && value.includes(file));
    const isStale =
      input.type === 'file' ? isBlank(value) || !isOwnFile : element.validity.badInput && isBlank(value) && !typed;
    if (isStale) element.value = '';
  }

  // From empty to "-" and back the element's value stays empty, so React reports no change.
  const onInput = () => element.value === '' && input.shown?.value === '' && input.onChange?.({ target: element });
  element.addEventListener('input', onInput);
  const unsubscribe = subscribe(node, dropStaleContent);
  dropStaleContent();
  return () => {
    element.removeEventListener('input', onInput);
    unsubscribe();
  };
}

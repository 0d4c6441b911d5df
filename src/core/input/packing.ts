// What a record's fields have beside their values. It goes with a record that is set aside, and returns with it.
import type { FieldNode, FormCore } from '../model';
import { nodeFrom } from '../tree/nodes';
import { editingOf } from '../tree/versions';
import { pathOf } from '../tree/walk';
import { leaveRuleOn } from '../validation/lifetime';
import { hasInput, setAside } from './conditional';
import { keepText } from './typedText';

export function pack(form: FormCore): () => void {
  const editing = editingOf(form);
  // The nodes of rows do not last, so each is found again by its key.
  function later(node: FieldNode, putBack: (node: FieldNode) => void): () => void {
    const path = pathOf(node);
    return () => {
      const found = nodeFrom(form.root, editing, path);
      if (found && !hasInput(found)) putBack(found);
    };
  }
  const restoreText = keepText(form);
  const asides = Array.from(form.input.asides, ([node, aside]) => later(node, (found) => setAside(found, aside)));
  const rules = [...form.validation.leftBehind]
    .filter((rule) => !rule.owner)
    .map((rule) => later(rule.node, (found) => leaveRuleOn(found, rule)));

  return () => {
    restoreText(form);
    for (const putBack of [...asides, ...rules]) putBack();
  };
}

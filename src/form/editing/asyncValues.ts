// `setValueAsync`: a value that is on its way, such as the address of an upload.
import { isSame } from '../../data/equality';
import type { FieldNode } from '../model';
import { withEditMode } from '../subject';
import { operation, subscribe, unlessRolledBack } from '../tree/operations';
import { SERVER, setError } from '../validation/errors';
import { thrownToError } from '../validation/results';
import type { Upload } from '../validation/state';
import { UPLOAD, dropUpload, uploadErrors } from '../validation/uploads';
import { edit, setValue } from './edits';
import { endStep } from './history';
import { writeClean } from './revert';

export function setValueAsync(
  field: FieldNode,
  getValue: (context: { signal: AbortSignal }) => unknown,
): Promise<boolean> {
  if (field.isRemoved) return Promise.resolve(false);
  return new Promise((resolve) => {
    const controller = new AbortController();
    // The form on the page hears of each change of record.
    const stopObserving = subscribe(field.form.main.root, () => {
      const { node } = upload;
      if (node?.form.records.standingOf(node.form.subject) === 'gone') operation(() => dropUpload(node));
    });
    let hasEnded = false;
    const upload: Upload = {
      abort() {
        stopObserving();
        resolve(false);
        if (!hasEnded) controller.abort();
      },
    };

    /** The field is found anew, since its record may be in another form by now. */
    const endWith = (finish: (node: FieldNode, result: unknown) => void) => (result: unknown) => {
      const { node } = upload;
      if (!node) return;
      hasEnded = true;
      operation(() => {
        dropUpload(node);
        finish(node, result);
      });
    };
    function fail(node: FieldNode, thrown: unknown): void {
      const conflict = node.form.records.conflict.read(node);
      // Only the upload stood against their change.
      if (conflict && isSame(conflict.base, node.value)) edit(node, () => writeClean(node), { cause: 'revert' });
      const error = thrownToError(thrown);
      uploadErrors.add(error);
      setError(node, SERVER, error);
    }

    function land(node: FieldNode, value: unknown): void {
      endStep(node.form);
      try {
        withEditMode(node.form, 'isPartOfSubmit', () => setValue(node, value));
        resolve(true);
      } catch (thrown) {
        fail(node, thrown);
      }
      endStep(node.form);
    }

    operation(() => {
      unlessRolledBack(field.form, () => setError(field, SERVER));
      UPLOAD.write(field, upload);
    });
    new Promise((settle) => settle(getValue({ signal: controller.signal }))).then(endWith(land), endWith(fail));
  });
}

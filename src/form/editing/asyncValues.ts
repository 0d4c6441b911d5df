// `setValueAsync`: a value that is on its way, such as the address of an upload.
import { endStep } from '../../records/history';
import { asPartOfSubmit } from '../../records/opening';
import { observe, type Observer } from '../events';
import type { FieldNode, FormCore } from '../model';
import { operation, unlessRolledBack } from '../tree/operations';
import { SERVER, setError } from '../validation/errors';
import { thrownToError } from '../validation/results';
import type { Upload } from '../validation/state';
import { UPLOAD, dropUpload } from '../validation/uploads';
import { setValue } from './edits';

/** Whether a user can still get to see the form's record. */
function isReachable({ records: { open }, main }: FormCore): boolean {
  const { previous, kept, latest } = main.records;
  return !!open.form && (open.form === main || kept.includes(open) || (previous === open && !latest));
}

export function setValueAsync(
  field: FieldNode,
  getValue: (context: { signal: AbortSignal }) => unknown,
): Promise<boolean> {
  if (field.isRemoved) return Promise.resolve(false);
  return new Promise((resolve) => {
    const controller = new AbortController();
    const dropIfUnreachable: Observer = ({ type }) => {
      const { node } = upload;
      if (type === 'updated' && node && !isReachable(node.form)) operation(() => dropUpload(node));
    };
    const stopObserving = observe(field.form, dropIfUnreachable);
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
    const fail = (node: FieldNode, thrown: unknown) => setError(node, SERVER, thrownToError(thrown));
    function land(node: FieldNode, value: unknown): void {
      endStep(node.form);
      try {
        asPartOfSubmit(node.form, () => setValue(node, value));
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

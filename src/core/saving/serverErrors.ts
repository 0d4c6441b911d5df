import { Map as ImmutableMap, isMap } from 'immutable';
import { formatKeypath, parseKeypath } from '../data/keypath';
import type { FormCore } from '../model';
import { isOpen } from '../record/opening';
import { batch } from '../tree/batch';
import { nodeFrom } from '../tree/nodes';
import { SERVER, setError } from '../validation/errors';
import { toError } from '../validation/results';
import { likelyCaller } from './markSaved';

/** Shows a server's errors. Those of a submit that the form has left behind only decide that submit's outcome. */
export function setErrors(form: FormCore, results: object, submission = likelyCaller(form)): void {
  const entries = isMap(results) || results instanceof Map ? [...results] : Object.entries(results);
  const errors = entries.map(([keypath, result]) => [parseKeypath(keypath), toError(result)] as const);
  const isCurrent = !submission || isOpen(form, submission.record);
  batch(() => {
    for (const [path, error] of errors) {
      const node = isCurrent ? nodeFrom(form.root, submission?.sent?.editing, path) : undefined;
      if (node) setError(node, SERVER, error);
      if (submission && error) {
        submission.refusals = (submission.refusals ?? ImmutableMap()).set(node?.keypath ?? formatKeypath(path), error);
      }
    }
  });
}

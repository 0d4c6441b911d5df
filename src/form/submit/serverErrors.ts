import { Map as ImmutableMap } from 'immutable';
import { untilLeaf } from '../../data/containers';
import { formatKeypath, type Path } from '../../data/keypath';
import type { Tracked } from '../../data/tracked';
import type { FieldNode, FormCore } from '../model';
import { nodeFrom } from '../tree/nodes';
import { operation } from '../tree/operations';
import { SERVER, setError } from '../validation/errors';
import { translate } from '../validation/messages';
import { toError } from '../validation/results';
import { readAnswer, type Finding } from './errorShapes';

export const READ_ITSELF = /* @__PURE__ */ Symbol();

/**
 * An answer that brings its own reader, which keeps that reader out of the bundles that do not use it. The reader gets
 * the data that the answer is about, and the fields of that record if a form still holds it.
 */
export type SelfReading = {
  readonly [READ_ITSELF]: (data: Tracked, root: FieldNode | undefined) => Finding[];
};

/** Shows a server's errors. Those of a submit whose record is gone only decide that submit's outcome. */
export function setErrors(
  caller: FormCore,
  answer: unknown,
  submission = [...caller.main.saving.unanswered].pop(),
): void {
  const holder = submission ? submission.subject.form : caller;
  const form = holder ?? caller;
  const sent = submission?.sent?.editing;
  const data = sent?.value ?? form.root.value;
  const readItself = (answer as Partial<SelfReading> | undefined)?.[READ_ITSELF];
  const findings = readItself?.(sent ?? form.root, holder?.root) ?? readAnswer(form.root, data, answer);
  const byKeypath = new Map<string, { path: Path; results: unknown[] }>();
  for (const [fullPath, result] of findings) {
    const path = untilLeaf(data, fullPath);
    const keypath = formatKeypath(path);
    if (!byKeypath.has(keypath)) byKeypath.set(keypath, { path, results: [] });
    byKeypath.get(keypath)!.results.push(result);
  }

  operation(() => {
    byKeypath.forEach(({ path, results }, keypath) => {
      const error = toError(results.length > 1 ? results : results[0]);
      const node = holder && nodeFrom(form.root, sent, path);
      if (node) setError(node, SERVER, error);
      if (submission && error) {
        const at = node?.keypath ?? keypath;
        submission.refusals = (submission.refusals ?? ImmutableMap()).set(at, translate(form, error, at));
      }
    });
  });
}

import { leavesIn } from '../../data/leaves';
import { REFUSED } from '../../form/submit/errorShapes';
import { READ_ITSELF, type SelfReading } from '../../form/submit/serverErrors';
import type { FormInterface } from '../../types/form';
import { readBody } from './envelopes';
import { Place } from './places';

/**
 * Shows the errors in the body of a refusal from Laravel, ASP.NET Core, FastAPI, Django REST framework, Rails, Spring,
 * Symfony, NestJS, tRPC, Zod and others. `body` is the parsed JSON or the text. One without a message is a refusal too.
 *
 * @example
 * if (!response.ok) return setServerErrors(form, await response.text());
 */
export function setServerErrors(form: Pick<FormInterface, 'setErrors'>, body: unknown): void {
  const answer: SelfReading = {
    [READ_ITSELF](data, root) {
      let sent: Set<unknown> | undefined;
      const wasSent = (text: string) =>
        (sent ??= new Set(leavesIn(data.value, []).map((leaf) => leaf.value))).has(text);
      const findings = readBody(body, new Place([], data, root), { wasSent, above: [] });
      return findings.length ? findings : [[[], REFUSED]];
    },
  };
  // The handle's own method knows which submit it belongs to.
  form.setErrors(answer);
}

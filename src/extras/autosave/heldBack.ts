// A save that a rule has held back, until something other than the user makes the form valid.
import { hasEqualMembers } from '../../data/equality';
import type { FormCore } from '../../form/model';
import { nodesUnder } from '../../form/tree/walk';
import { errorsByKeypath } from '../../form/validation/errors';
import { isStandIn } from '../../form/validation/lifetime';
import { rulesOn } from '../../form/validation/rules';
import { validate } from '../../form/validation/validate';

const countStandIns = ({ root }: FormCore): number =>
  nodesUnder(root)
    .flatMap(rulesOn)
    .filter((rule) => rule.isLeftBehind && isStandIn(rule)).length;

export class HeldBack {
  private readonly values: unknown;
  private readonly standIns: number;
  private lastSeen: unknown[] = [];

  constructor(form: FormCore) {
    this.values = form.root.value;
    this.standIns = countStandIns(form);
  }

  /**
   * Calls `resume` if the form has become valid: by new data, or by the input that a draft's edit has waited for. An
   * input that merely unmounts with its error is no reason to save.
   */
  review(form: FormCore, resume: () => void): void {
    const hasSameValues = form.root.value === this.values;
    // Counting visits every field, so it waits until the count can matter.
    if (form.root.validation.checks || (hasSameValues && !this.standIns)) return;
    const standIns = countStandIns(form);
    if (hasSameValues && standIns >= this.standIns) return;
    const seen = [form.root.value, errorsByKeypath(form), standIns];
    if (hasEqualMembers(seen, this.lastSeen, Object.is)) return;
    this.lastSeen = seen;
    validate(form, { scopes: [form.root], isQuiet: true }, (isValid) => isValid && resume());
  }
}

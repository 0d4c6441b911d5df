// A save that a rule has held back, until something other than the user makes the form valid.
import { hasEqualMembers } from '../../data/equality';
import type { FormCore } from '../../form/model';
import { errorsByKeypath } from '../../form/validation/errors';
import { isStandIn } from '../../form/validation/lifetime';
import { validate } from '../../form/validation/validate';

const countStandIns = ({ validation }: FormCore): number => [...validation.leftBehind].filter(isStandIn).length;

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
    const standIns = countStandIns(form);
    if ((form.root.value === this.values && standIns >= this.standIns) || form.root.validation.checks) return;
    const seen = [form.root.value, errorsByKeypath(form), standIns];
    if (hasEqualMembers(seen, this.lastSeen, Object.is)) return;
    this.lastSeen = seen;
    validate(form, { scopes: [form.root], isQuiet: true }, (isValid) => isValid && resume());
  }
}

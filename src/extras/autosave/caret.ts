// The field that is being typed in. An autosave neither tidies it, nor lets the server's answer overwrite it.
// Other people's changes are not held back.
import { isIdentical } from '../../data/equality';
import { isSentWhole } from '../../data/sentValues';
import { elementOf } from '../../form/input/focus';
import { bindingsOf } from '../../form/input/state';
import type { FieldNode, FormCore } from '../../form/model';
import { normalize, setExceptions, type Exceptions } from '../../form/editing/normalize';
import { isDirty } from '../../form/tree/dirty';
import { operation } from '../../form/tree/operations';
import { baseOf } from '../../form/tree/values';
import { isWithin } from '../../form/tree/walk';
import { forgetChange, write } from '../../form/tree/write';
import { expectedOf, isStored } from '../../records/saves';
import { recordOf } from '../../records/state';

/** Text that was sent from under the caret. */
interface Held {
  readonly node: FieldNode;
  readonly value: unknown;
  /** The last save has sent it as a change, and neither an answer nor the source has shown what became of it. */
  isOnItsWay: boolean;
  /** What the server has stored in its place, which is clean by now. */
  stored?: { readonly value: unknown };
}

export class Caret {
  focused: FieldNode | undefined;
  lastEdited: FieldNode | undefined;
  private held: Held | undefined;
  private isAnswerNext = false;
  /** The value that an autosave has left untidied. A later submit normalizes it, even if it is clean. */
  private untidied: { readonly node: FieldNode; readonly value: unknown } | undefined;

  constructor(private readonly form: FormCore) {
    setExceptions(form, (spared) => this.exceptionsFor(spared));
  }

  private exceptionsFor(spared?: FieldNode): Exceptions {
    const last = this.untidied;
    const overdue = last && last.node.value === last.value ? last.node : undefined;
    this.untidied = spared && { node: spared, value: spared.value };
    return {
      isOverdue: (node) => !!overdue && isWithin(overdue, node),
      isSpared: (node) => !!spared && isWithin(spared, node),
    };
  }

  /** For the start of an autosave. Gives the field that has the caret, if any has. */
  hold(): FieldNode | undefined {
    const node = [this.focused, this.lastEdited].find((field) => field && hasCaret(field, field === this.focused));
    if (node !== this.held?.node) {
      this.held = node && isDirty(node) ? { node, value: node.value, isOnItsWay: true } : undefined;
    } else if (this.held) {
      this.held.isOnItsWay ||= isDirty(this.held.node);
    }
    return node;
  }

  /** Text that has been typed on is an edit like any other, which a merge keeps. */
  releaseIfEdited(): void {
    const { held } = this;
    if (held && held.node.value !== held.value) this.held = undefined;
  }

  expectAnswer(): void {
    this.isAnswerNext = true;
  }

  /** For a change from outside, before anything has followed from it. */
  putTextBack(): void {
    const { held, isAnswerNext: isAnswer } = this;
    this.isAnswerNext = false;
    if (!held) return;
    const { node, value, stored, isOnItsWay } = held;
    const isAwaited = expectedOf(recordOf(this.form)).some((save) => isStored(save) && !save.isAnswered);
    if (isAnswer) held.isOnItsWay = false;
    if (isIdentical(node.value, value) && (!stored || isIdentical(node.base, stored.value))) return;

    // A source does not say whose change it brings, but a server only tidies.
    if (isOnItsWay && (isAnswer || (isAwaited && isSentWhole(value, node.base)))) {
      held.isOnItsWay = false;
      held.stored = { value: node.base };
      write(node, { value });
      forgetChange(node);
    } else if (isIdentical(node.base, value)) {
      held.stored = undefined;
    } else {
      this.held = undefined;
      write(node, baseOf(node));
    }
  }

  /** The field now gets what it was spared: the server's text if no other save is to come, or else its normalizer. */
  leave(isAtRest: boolean): void {
    const { form, held } = this;
    this.focused = this.held = undefined;
    if (!held) return;
    if (held.stored && isAtRest) this.showStored(held.node);
    else normalize(form);
  }

  /** The same for a record that is leaving, whose next save will normalize it. */
  leaveRecord(isAtRest: boolean): void {
    const { held } = this;
    this.focused = this.lastEdited = this.held = undefined;
    if (held?.stored && isAtRest) this.showStored(held.node);
  }

  private showStored(node: FieldNode): void {
    operation(() => {
      write(node, baseOf(node));
      this.form.on.changed(this.form, 'source');
    });
  }
}

/** An input that reports no focus is known by its element, or by its text. */
function hasCaret(node: FieldNode, hasReportedFocus: boolean): boolean {
  if (typeof node.value !== 'string' && typeof node.value !== 'number') return false;
  const active = globalThis.document?.activeElement as HTMLInputElement | null | undefined;
  const isBound = bindingsOf(node).some((binding) => active && elementOf(binding) === active);
  return hasReportedFocus || isBound || active?.value === String(node.value);
}

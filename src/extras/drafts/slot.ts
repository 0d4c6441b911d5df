// Where one record's draft is in the storage. A tab replaces or removes only the very text that it has written or restored.
import { isDraft, isNewerFormat } from './format';
import { keyOfSlot, readItem, writeItem, type DraftStorage, type StoredDraft } from './storage';
import { isAlive, noteSlot, notedSlot, takeHold, type Hold } from './tabs';

/** How many slots are searched, beyond those of the kept records. */
const SLOTS = 20;

/** Those of this page whose records are open or kept. */
const occupied = /* @__PURE__ */ new Set<Slot>();

export class Slot {
  /** What it has written or restored. */
  text: string | undefined;
  private number = 1;
  private hold: Hold | undefined;
  /** The marks that other tabs have left on drafts, and whether those tabs live. */
  private readonly lives = new Map<string, boolean>();

  constructor(
    private readonly storageKey: string,
    readonly id: string | undefined,
    /** The keys of the kept records' drafts. */
    private readonly keysInUse: () => string[],
  ) {}

  get key(): string {
    return this.keyOf(this.number);
  }

  /**
   * Moves to the draft that this tab should restore: its own, or else the first that no living tab holds. A promise says
   * that it has to ask about a tab first, and is to be called again after that.
   */
  find(storage: DraftStorage): string | Promise<unknown> | undefined {
    const stored = this.freeNumbers().flatMap((number) => {
      const draft = readItem(storage, this.keyOf(number));
      return draft ? { number, ...draft } : [];
    });
    const own = stored.some(({ number }) => number > 1) && notedSlot(this.keyOf(1));
    for (const { number, text, heldBy } of [...stored.filter(({ number }) => number === own), ...stored]) {
      const answer = heldBy && !this.lives.has(heldBy) && isAlive(heldBy);
      if (answer) return answer.then((lives) => this.lives.set(heldBy, lives));
      if (heldBy && this.lives.get(heldBy)) continue;
      this.number = number;
      return text;
    }
    return undefined;
  }

  /** Takes the draft that `find` has found as its own. */
  take(text: string): void {
    this.text = text;
    this.note();
  }

  /** While its record is open or kept, the draft has a mark that keeps other tabs off it. */
  setOccupied(storage: DraftStorage, isOccupied: boolean): void {
    occupied[isOccupied ? 'add' : 'delete'](this);
    const before = this.hold?.mark;
    this.setHold(isOccupied && !!this.text);
    if (before === this.hold?.mark || !this.text) return;
    const stored = readItem(storage, this.key);
    if (stored?.text !== this.text) return;
    const isFree = !stored.heldBy || stored.heldBy === before || this.lives.get(stored.heldBy) === false;
    if (isFree) writeItem(storage, this.key, { text: this.text, heldBy: this.hold?.mark });
  }

  /** Stores the text, in another slot if somebody else's is in this one. */
  write(storage: DraftStorage, text: string): void {
    let stored = readItem(storage, this.key);
    if (stored && isNewerFormat(stored.text)) throw new Error('a draft in a newer format is in its place');
    if (stored ? !this.isOwn(stored) : !this.text) {
      this.number = this.firstEmpty(storage);
      this.text = stored = undefined;
    }
    this.setHold(occupied.has(this));
    const heldBy = this.hold?.mark;
    if (stored?.text !== text || stored.heldBy !== heldBy) writeItem(storage, this.key, { text, heldBy });
    if (!this.text) this.note();
    this.text = text;
  }

  /** Stores the text only in the place of its own. A later form of this page may have restored that, and follows. */
  replace(storage: DraftStorage, text: string): void {
    const stored = readItem(storage, this.key);
    if (!stored || !this.isOwn(stored)) return;
    writeItem(storage, this.key, { text, heldBy: stored.heldBy });
    const heirs = occupied.has(this) ? [] : [...occupied].filter(({ key }) => key === this.key);
    for (const slot of [this, ...heirs]) if (slot.text === stored.text) slot.text = text;
  }

  /** Says whether the draft was still there. */
  remove(storage: DraftStorage): boolean {
    const stored = readItem(storage, this.key);
    const isOwn = !!stored && this.isOwn(stored);
    this.forget();
    if (isOwn) storage.removeItem(this.key);
    return isOwn;
  }

  forget(): void {
    this.text = undefined;
    this.setHold(false);
    if (this.number > 1) noteSlot(this.keyOf(1), 1);
  }

  private keyOf(number: number): string {
    return keyOfSlot(this.storageKey, this.id, number);
  }

  /** Another tab may have taken the same text over, while this one was in the back-forward cache. */
  private isOwn({ text, heldBy }: StoredDraft): boolean {
    return text === this.text && (!heldBy || !this.hold || heldBy === this.hold.mark);
  }

  private freeNumbers(): number[] {
    const inUse = this.keysInUse();
    const numbers = Array.from({ length: SLOTS + inUse.length }, (_, index) => index + 1);
    return numbers.filter((number) => !inUse.includes(this.keyOf(number)));
  }

  /** A damaged draft gives way. */
  private firstEmpty(storage: DraftStorage): number {
    const number = this.freeNumbers().find((each) => !isDraft(readItem(storage, this.keyOf(each))?.text));
    if (!number) throw new Error(`the record has ${SLOTS} other drafts`);
    return number;
  }

  /** The new records of one form come back in the order of their slots. */
  private note(): void {
    if (this.number > 1 && !this.keysInUse().includes(this.keyOf(1))) noteSlot(this.keyOf(1), this.number);
  }

  private setHold(isHeld: boolean): void {
    if (!isHeld) this.hold?.release();
    this.hold = isHeld ? (this.hold ?? takeHold()) : undefined;
  }
}

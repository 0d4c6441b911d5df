// The requests that a record's draft has to tell of, since any of them may have been stored.
import { emit } from '../../form/events';
import type { Sent } from '../../form/records';
import { expectedOf, isStored, type Save } from '../../records/saves';
import { idIn, keepsRecords, type FormRecord } from '../../records/state';

const MAX_REQUESTS = 5;
/** How long a request that an earlier page has sent may still be on its way. */
const MAX_FLIGHT_MS = 5 * 60_000;

export class Requests {
  /** The saves whose values the user has given up since. */
  private readonly givenUp = new WeakSet<Save>();
  private lastSentAt: number | undefined;
  /** One has been sent whose answer this page will not see. */
  private isOneInFlight = false;

  constructor(private readonly record: FormRecord) {}

  /** Those since the last save. */
  get all(): Save[] {
    const requests = expectedOf(this.record).filter((save) => !isStored(save) && !this.givenUp.has(save));
    // Once one is stored, a server with versions refuses those after it, so the first is worth keeping.
    return requests.filter((_, index) => index === 0 || index > requests.length - MAX_REQUESTS);
  }

  /** Text that is put back meanwhile is clean for now, and is an edit once such a request is stored. */
  get mayYetStore(): boolean {
    return this.all.some((save) => this.pendingSince !== undefined || save.state === 'checked');
  }

  get pendingSince(): number | undefined {
    const { submit, pending } = this.record;
    return submit?.sent || pending.size || this.isOneInFlight ? this.lastSentAt : undefined;
  }

  noteSent(): void {
    this.lastSentAt = Date.now();
  }

  /** A browser fails the requests of a page that is going, although the server may store them. */
  notePageGoing(): void {
    this.isOneInFlight ||= !!this.record.submit?.sent;
  }

  /** For the requests of a restored draft, which the record does not show. */
  expect(requests: Sent[], sentAt: number | undefined): void {
    if (sentAt === undefined || Date.now() - sentAt > MAX_FLIGHT_MS) return;
    const form = this.record.form!;
    this.lastSentAt = sentAt;
    this.isOneInFlight = true;
    if (keepsRecords(form) && idIn(form) !== undefined) emit(form, { type: 'unanswered', requests });
  }

  giveUp(): void {
    this.isOneInFlight = false;
    for (const save of this.record.saves) this.givenUp.add(save);
  }

  /** A save or new data has overtaken what an earlier page sent. */
  expectNone(): void {
    this.isOneInFlight = false;
  }
}

// A moment in time, shown in the user's own time zone.
import { NOT_A_DATE, failure, parseError } from '../../form/validation/results';

export interface InstantOptions {
  /** What is stored: by default an ISO string in UTC. */
  as?: 'string' | 'date';
  /** Shows the seconds too. Give the input `step={1}`. */
  seconds?: boolean;
}

interface Instant<Value> {
  type: 'datetime-local';
  parse: (text: string) => Value | null;
  format: (value: string | number | Date) => string;
}

const SKIPPED = /* @__PURE__ */ failure({
  code: 'skippedTime',
  message: 'This time does not exist, because the clocks go forward on that day.',
});

/** The `parse` functions that go by the time zone of wherever they run, which on a server is not the user's. */
export const localParsers = /* @__PURE__ */ new WeakSet<object>();

/**
 * Options for `inputProps` that show local time and store a moment, or `null` for an empty input.
 *
 * @example
 * <input {...startsAt.inputProps(instant())} />
 */
export function instant(options: InstantOptions & { as: 'date' }): Instant<Date>;
export function instant(options?: InstantOptions & { as?: 'string' }): Instant<string>;
export function instant({ as, seconds }: InstantOptions = {}): Instant<string | Date> {
  const options: Instant<string | Date> = {
    type: 'datetime-local',
    parse(text) {
      if (!text) return null;
      const date = new Date(text);
      if (Number.isNaN(date.getTime())) throw parseError(NOT_A_DATE);
      if (!text.startsWith(localText(date))) throw parseError(SKIPPED);
      return as === 'date' ? date : date.toISOString();
    },
    format(value) {
      const date = new Date(value);
      return Number.isNaN(date.getTime()) ? String(value) : localText(date, seconds);
    },
  };
  localParsers.add(options.parse);
  return options;
}

function localText(date: Date, withSeconds?: boolean): string {
  const pad = (part: number, width = 2) => String(part).padStart(width, '0');
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  const time = `${pad(date.getHours())}:${pad(date.getMinutes())}`;
  return withSeconds ? `${day}T${time}:${pad(date.getSeconds())}` : `${day}T${time}`;
}

// Tests for values of which nothing is known.
import { isPlainObject } from '../../data/plain';

export type Members = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Members => isPlainObject(value);

export const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';

/** One word without punctuation, such as `too_short`, is meant for programs. */
export const isCode = (text: string): boolean => /^[\w-]+$/.test(text);

/** What the text holds, if it is the JSON of an object or a list. */
export function parsedJson(text: string): object | undefined {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Also where it is cut short. */
const JSON_START = /^\s*(\[\s*)?(\{\s*["}]|\[\s*["\]])/;

const FRAMES = [
  // JavaScript, Java and .NET. "at least one digit" is no frame.
  /\n[ \t]{0,9}at (async |new )?(\S{0,200}\w[./\\]\S|\S{1,200} \(\S{0,200}:\d|\w{1,200}$)/m,
  // Python, PHP, Ruby and Go.
  /Traceback \(most recent|File "[^"]{1,200}", line \d|^#\d+ \S{1,200}\(\d+\)|\.rb:\d+:in |^goroutine \d+ \[/m,
];

/** JSON or a stack trace. */
export const isForPrograms = (text: string): boolean =>
  JSON_START.test(text) || FRAMES.some((frame) => frame.test(text)) || !!parsedJson(text);

/** The names under which servers send a stack trace, folded. */
export const STACK = /^((stack|back)?traces?|stack|traceback)$/;

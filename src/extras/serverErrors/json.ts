// Tests for values of which nothing is known.
import { isPlainObject } from '../../data/plain';

export type Members = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Members => isPlainObject(value);

export const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';

/** One word without punctuation, such as `too_short`, is meant for programs. */
export const isCode = (text: string): boolean => /^[\w-]+$/.test(text);

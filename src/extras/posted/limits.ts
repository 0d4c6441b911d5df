// How much one post may make a server hold.
import { failure } from '../../form/validation/results';
import type { SubmissionOptions } from '../../types/posted';
import type { ErrorObject } from '../../types/validation';

export const MAX_ENTRIES = 50_000;

/**
 * How many rows and fields a post may add to the stored ones. Counting entries is not enough, since one entry makes a
 * whole row. A field that may get an error takes several times the memory of a plain one.
 */
export function maxNewFieldsOf(
  { maxEntries = MAX_ENTRIES, fields, schema }: SubmissionOptions,
  hasFaults: boolean,
): number {
  return Math.max(maxEntries, MAX_ENTRIES) * (fields || schema || hasFaults ? 2 : 12);
}

export const tooManyEntries = (max: number): ErrorObject =>
  failure({ code: 'tooManyEntries', max, message: 'This form has too many entries to be read.' });

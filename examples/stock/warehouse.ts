import type { GetErrors } from 'keypath-form';
import type { Address } from '../address/AddressFields';
import { countries } from '../address/rules';
import { textOf } from '../common/values';

export const sizes = ['S', 'M', 'L', 'XL'] as const;

export type Counts = Record<(typeof sizes)[number], number | null>;

export interface Warehouse {
  id: number;
  /** The server raises it at each save. */
  version: number;
  address: Address;
  stock: Record<string, Counts>;
}

export const countMessage = 'Enter a whole number from 0 to 999.';

export const validCount: GetErrors<number | null> = (count) =>
  (count === null || !Number.isInteger(count) || count < 0 || count > 999) && countMessage;

const addressLabels: Record<string, string> = {
  street: 'Street',
  city: 'City',
  postcode: 'Postcode',
  country: 'Country',
};

/** The name of a field in the summary or a conflict, such as "TS-120 L" for `stock.TS-120.L`. */
export function labelOf(keypath: string): string | undefined {
  const [section, ...keys] = keypath.split('.');
  return section === 'stock' ? keys.join(' ') : addressLabels[keys.join()];
}

/** A value in a conflict. A country is stored as its code. */
export const show = (value: unknown, keypath: string) =>
  (keypath === 'address.country' && countries[String(value)]?.name) || textOf(value);

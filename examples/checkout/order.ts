import { validators } from 'keypath-form';
import type { Address } from '../address/AddressFields';
import { addressRulesAt } from '../address/rules';

const { compose, email, required } = validators;

export interface Gift {
  recipient: string;
  message: string;
}

export interface Order {
  contact: { name: string; email: string };
  address: Address;
  delivery: { days: number | null; isGift: boolean; gift: Gift };
}

export const steps = ['contact', 'address', 'delivery'] as const;
export type Step = (typeof steps)[number];

/** The order, and how far it has come. All of it is in the form, so that one draft brings it back after a reload. */
export interface Progress extends Order {
  step: Step;
  /** Made when the order is first sent. The server places one order for each key, however often it is asked. */
  orderKey: string;
}

export const start: Progress = {
  step: 'contact',
  orderKey: '',
  contact: { name: '', email: '' },
  address: { street: '', city: '', postcode: '', country: '' },
  delivery: { days: null, isGift: false, gift: { recipient: '', message: '' } },
};

/** A step can be skipped, and then its inputs never mount. These rules belong to the form, so they count anyway. */
export const orderRules = {
  'contact.name': required({ message: 'Enter your name.' }),
  'contact.email': compose(required({ message: 'Enter your e-mail address.' }), email()),
  ...addressRulesAt('address'),
  'delivery.days': required({ message: 'Choose a delivery speed.' }),
};

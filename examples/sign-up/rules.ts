import { validators, type GetErrors } from 'keypath-form';
import { api } from '../common/api';

const { compose, email, required } = validators;

const notTaken: GetErrors<string> = (address, _, { signal }) =>
  api.get<{ available: boolean }>(`/accounts/availability?email=${encodeURIComponent(address)}`, signal).then(
    ({ available }) => !available && 'This address already has an account. Use another.',
    // A rejection is never reused, so the next blur or submit asks again.
    () => Promise.reject(new Error('Could not check this address. Please try again.')),
  );

/** `compose` stops at the first failure, so the server is only asked about well-formed addresses. */
export const availableEmail = compose(required({ message: 'Enter your e-mail address.' }), email(), notTaken);

const INTERNATIONAL = /^\+(1[2-9]\d{9}|[2-9]\d{7,14})$/;

/** `(202) 555-0100` becomes `+12025550100`. What is no phone number stays as typed, to be mended. */
export function toInternational(phone: string) {
  // The (0) of +44 (0)20 is only dialled within the country.
  const compact = phone.replace(/\(0\)|[\s()./\p{Pd}]/gu, '');
  const number = compact.startsWith('+') ? compact : `+1${compact.replace(/^1/, '')}`;
  return INTERNATIONAL.test(number) ? number : phone.trim();
}

export function phoneNumber(phone: string) {
  const number = toInternational(phone);
  return number !== '' && !INTERNATIONAL.test(number) && 'Enter ten digits (US, Canada), or + and a country code.';
}

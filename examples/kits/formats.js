// The form reads the text of numbers and dates, since a kit would drop or rewrite what it cannot read.
import { decimal } from 'keypath-form';

export const plainNumber = (locale = 'en') => decimal({ locale, useGrouping: false });

export const isDate = (text) => /^[1-9]/.test(text) && new Date(text).toJSON()?.slice(0, 10) === text;

export const isoDate = (message = 'Enter a date such as 2030-05-01.') => ({
  parse(text) {
    if (text && !isDate(text)) throw new Error(message);
    return text || null;
  },
});

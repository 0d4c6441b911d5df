// Numbers as text, and why a text is none.
import type { ErrorObject } from '../../types/validation';
import { NOT_A_NUMBER, failure } from './results';
import { strayMarkIn } from './text';

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

export const TOO_PRECISE = /* @__PURE__ */ failure({
  code: 'precision',
  message: 'This number has too many digits to be saved exactly.',
});

/** `NaN` for anything but a finite decimal number, though `Number` would also read `0x10` and `Infinity`. */
export const readNumber = (text: string): number =>
  DECIMAL.test(text.trim()) && Number.isFinite(Number(text)) ? Number(text) : NaN;

/** The digits from the first that is not zero. */
function digitsOf(text: string): string {
  const [, whole = '', fraction = ''] = DECIMAL.exec(text.trim()) ?? [];
  return (whole + fraction).replace(/^0+/, '');
}

/** Whether `amount` is only the nearest that a number comes to the text. */
export function isRounded(text: string, amount: number): boolean {
  if (amount !== readNumber(text)) return false;
  const typed = digitsOf(text);
  const kept = digitsOf(amount.toExponential());
  return !typed.startsWith(kept) || /[1-9]/.test(typed.slice(kept.length));
}

export function hasFraction(text: string): boolean {
  const [, , fraction = '', exponent = 0] = DECIMAL.exec(text.trim()) ?? [];
  const digits = digitsOf(text);
  const wholeCount = digits.length - fraction.length + Number(exponent);
  return /[1-9]/.test(digits.slice(Math.max(wholeCount, 0)));
}

/** What looks like a number to its reader gets a message that says what is in the way. */
export function whyNoNumber(text: string): ErrorObject {
  const because = (reason: string, message: string) => failure({ code: 'number', reason, message });
  if (!/\p{Nd}/u.test(text)) return NOT_A_NUMBER;
  if (/(?![0-9])\p{Nd}/u.test(text)) return because('digits', 'Use the digits 0 to 9.');
  if (/^[\u2010-\u2015\u2212]/.test(text.trim())) return because('minus', 'Use a plain "-" as the minus sign.');
  const stray = strayMarkIn(text, /[^\p{L}\s\d.,+-]/u);
  if (stray) return failure({ code: 'number', ...stray });
  if (text.includes(',')) return because('comma', 'Leave out the comma. Use a point for decimals, as in 1234.5.');
  return /\d\s+\d/.test(text) ? because('spaces', 'Leave out the spaces.') : NOT_A_NUMBER;
}

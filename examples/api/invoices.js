import { HttpError } from './http-error.js';
import { patchRecord, refuseIfStale } from './records.js';

const TAKEN_NUMBER = 'INV-001';

/** Refuses what only the server checks. Its errors are nested as the invoice is, with `{}` for a good line. */
export function patchInvoice(data, request) {
  refuseIfStale(data, request);
  const { number, lines } = request.body;
  const errors = {};
  if (number === TAKEN_NUMBER) errors.number = [{ code: 'taken', message: 'This number is in use. Choose another.' }];

  const descriptions = Array.isArray(lines) ? lines.map((line) => line?.description) : [];
  const repeats = descriptions.map((description, index) => descriptions.indexOf(description) < index);
  if (repeats.includes(true)) {
    const duplicate = {
      description: [{ code: 'duplicate', message: 'This item is already listed. Rename or remove it.' }],
    };
    errors.lines = repeats.map((isRepeat) => (isRepeat ? duplicate : {}));
  }

  if (Object.keys(errors).length) throw new HttpError(422, 'The invoice was refused.', { errors });
  return patchRecord(data, request);
}

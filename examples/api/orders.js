import { isDeepStrictEqual } from 'node:util';
import { HttpError } from './http-error.js';

/** Requests with the same `Idempotency-Key` are one order, so a client that got no answer can safely ask again. */
export function createOrder({ orders }, { body, headers }) {
  const key = headers['idempotency-key'];
  if (!key) throw new HttpError(400, 'An order needs an Idempotency-Key header.');
  if (!orders.has(key)) orders.set(key, { number: 1001 + orders.size, body });

  const { number, body: placed } = orders.get(key);
  if (!isDeepStrictEqual(placed, body)) {
    throw new HttpError(409, `Order ${number} was already placed, without your later changes.`);
  }
  return { number };
}

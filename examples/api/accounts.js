import { HttpError } from './http-error.js';

const canonical = (email) => String(email).trim().toLowerCase();

export function checkEmail({ emails }, { query }) {
  return { available: !emails.has(canonical(query.get('email'))) };
}

export function createAccount({ emails }, { body }) {
  const email = canonical(body.email);
  const errors = {};
  if (emails.has(email)) errors.email = 'This address already has an account. Use another.';
  if (/password|qwerty|123456/i.test(body.password)) errors.password = 'This password is too common. Pick another.';
  if (Object.keys(errors).length > 0) throw new HttpError(422, 'The account was refused.', { errors });

  emails.add(email);
  return { email };
}

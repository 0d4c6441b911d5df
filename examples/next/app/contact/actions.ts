'use server';
import { readSubmission } from 'keypath-form/core';
import { db } from '@/lib/db';
import { contactOptions } from '@/lib/schemas';

export async function sendMessage(_previous: unknown, formData: FormData) {
  const result = await readSubmission(formData, contactOptions);
  if (result.status === 'succeeded') db.messages.push(result.values);
  return result;
}

'use server';
import { readSubmission } from 'keypath-form/core';
import { revalidatePath } from 'next/cache';
import { db } from '@/lib/db';
import { discountOptions } from '@/lib/schemas';

export async function addDiscount(_previous: unknown, formData: FormData) {
  const result = await readSubmission(formData, discountOptions);
  if (result.status === 'invalid') return result;

  const { values } = result;
  const code = values.code.trim().toUpperCase();
  if (db.discounts.some((other) => other.code === code)) {
    return { status: 'invalid' as const, values, errors: { code: 'This code is in use.' } };
  }
  db.discounts.push({ ...values, code });
  revalidatePath('/discounts');
  return result;
}

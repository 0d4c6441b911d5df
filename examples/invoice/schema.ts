import { z } from 'zod';

export const customers = ['Example Bakery', 'Example Books', 'Example Cycles'];
export const currencies = ['EUR', 'GBP', 'USD'];
export const tags = ['Design', 'Hosting', 'Print', 'Support'];

// Each message is a key of `errors` in languages.ts.
const amount = z.number().nullable().pipe(z.number('required').positive('positive'));

const line = z.object({
  id: z.number().optional(),
  description: z.string().trim().min(1, 'required'),
  quantity: amount,
  price: amount,
});

export const invoiceSchema = z
  .object({
    id: z.number(),
    version: z.number(),
    number: z.string().trim().min(1, 'required'),
    customer: z.string().nullable().pipe(z.string('required')),
    currency: z.string(),
    tags: z.array(z.string()).max(3, 'tooManyTags'),
    lines: z.array(line).min(1, 'noLines'),
    isShipped: z.boolean(),
    shipping: z.object({ street: z.string().trim(), city: z.string().trim() }),
    sendsReminder: z.boolean(),
  })
  .refine(({ isShipped, shipping }) => !isShipped || shipping.street, requiredInShipping('street'))
  .refine(({ isShipped, shipping }) => !isShipped || shipping.city, requiredInShipping('city'));

/** Without `when`, Zod skips a refinement while another field is of the wrong type. */
function requiredInShipping(key: string) {
  return { path: ['shipping', key], error: 'required', when: () => true };
}

/** As it is edited: an empty price is `null`. */
export type Invoice = z.input<typeof invoiceSchema>;
export type Line = Invoice['lines'][number];

/** In binary, 2.5 × 19.99 falls just short of 49.975. Cutting to 15 digits drops that error, so half a cent rounds up. */
const centsOf = ({ quantity, price }: Line) =>
  Math.round(Number(((quantity ?? 0) * (price ?? 0) * 100).toPrecision(15)));

/** Each line is rounded to cents, as it is printed. */
export const totalOf = (lines: readonly Line[]) => lines.reduce((cents, line) => cents + centsOf(line), 0) / 100;

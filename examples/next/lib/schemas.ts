// The browser and the server both check with these.
import { z } from 'zod';

export const CATEGORIES = ['Paper', 'Pens', 'Ink'];
const category = z.string().refine((name) => CATEGORIES.includes(name), 'Choose a category.');

export const productSchema = z.object({
  id: z.number().optional(),
  version: z.number().optional(),
  title: z.string().trim().min(1, 'Enter a title.'),
  slug: z.string().regex(/^[a-z0-9-]+$/, 'Use small letters, digits and hyphens.'),
  price: z.number('Enter a price.').min(0, 'Enter 0 or more.'),
  stock: z.int('Enter a whole number.').min(0, 'Enter 0 or more.'),
  category,
  isPublished: z.boolean(),
});
export type Product = z.infer<typeof productSchema>;

export const contactOptions = {
  initialState: { email: '', message: '' },
  schema: z.object({
    email: z.email('Enter an e-mail address.'),
    message: z.string().trim().min(1, 'Write a message.'),
  }),
};

export const discountOptions = {
  initialState: { code: '', category: '', isSingleUse: false },
  schema: z.object({ code: z.string().trim().min(1, 'Enter a code.'), category, isSingleUse: z.boolean() }),
};

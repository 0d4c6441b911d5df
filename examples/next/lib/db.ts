// Stands in for a database. A restart forgets every change.
import 'server-only';
import type { contactOptions, discountOptions, Product } from './schemas';

type Tables = {
  products: Required<Product>[];
  discounts: (typeof discountOptions.initialState)[];
  messages: (typeof contactOptions.initialState)[];
};

// Next.js may load a module more than once.
const shared = globalThis as { shop?: Tables };

export const db = (shared.shop ??= {
  products: [
    {
      id: 1,
      version: 1,
      title: 'Notebook',
      slug: 'notebook',
      price: 6.5,
      stock: 40,
      category: 'Paper',
      isPublished: true,
    },
    {
      id: 2,
      version: 1,
      title: 'Blue ink',
      slug: 'blue-ink',
      price: 12,
      stock: 3,
      category: 'Ink',
      isPublished: false,
    },
  ],
  discounts: [{ code: 'WELCOME', category: 'Paper', isSingleUse: true }],
  messages: [],
});

export const findProduct = (id: number | undefined) => db.products.find((product) => product.id === id);

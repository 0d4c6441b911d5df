'use server';
// Anyone can call a server action. In a real shop, each starts by checking who is signed in.
import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { db, findProduct } from '@/lib/db';
import { productSchema, type Product } from '@/lib/schemas';

/** Returns a refusal rather than throwing it, since Next.js hides an error's message in production. */
export async function saveProduct(values: Product) {
  const { data, error } = productSchema.safeParse(values);
  if (error) return { errors: error.issues.map(({ path, message }) => ({ path: path.map(String), message })) };

  const current = findProduct(data.id);
  if (data.id !== undefined && !current) return { errors: 'This product no longer exists.' };
  if (current && current.version !== data.version) return { current };
  if (db.products.some((other) => other !== current && other.slug === data.slug)) {
    return { errors: { slug: 'Another product has this slug.' } };
  }

  const stored = { ...data, id: current?.id ?? db.products.length + 1, version: (current?.version ?? 0) + 1 };
  if (current) Object.assign(current, stored);
  else db.products.push(stored);
  revalidatePath('/', 'layout');
  return { stored };
}

export async function saveAndClose(values: Product) {
  const result = await saveProduct(values);
  return result.stored ? redirect('/') : result;
}

/** The page gets the changed product as a prop, and its form merges that with what is being typed. */
export async function restock(id: number) {
  const product = findProduct(id);
  if (!product) return;
  product.stock += 10;
  product.version += 1;
  revalidatePath('/', 'layout');
}

import { notFound } from 'next/navigation';
import { findProduct } from '@/lib/db';
import { restock } from '../actions';
import { ProductForm } from '../ProductForm';

export default async function ProductPage({ params }: { params: Promise<{ id: string }> }) {
  const product = findProduct(Number((await params).id)) ?? notFound();
  return (
    <>
      <header>
        <h1>{product.title}</h1>
        <form action={restock.bind(null, product.id)}>
          <button>Receive 10 more</button>
        </form>
      </header>
      <ProductForm product={product} />
    </>
  );
}

import { Link } from '@/components/guard';
import { db } from '@/lib/db';

export default function ProductsPage() {
  return (
    <>
      <h1>Products</h1>
      <ul>
        {db.products.map(({ id, title, stock }) => (
          <li key={id}>
            <Link href={`/products/${id}`}>{title}</Link> {stock} in stock
          </li>
        ))}
      </ul>
      <Link href="/products/new">New product</Link>
    </>
  );
}

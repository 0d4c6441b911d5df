import { ProductForm } from '../ProductForm';

const blank = { title: '', slug: '', price: 0, stock: 0, category: '', isPublished: false };

export default function NewProductPage() {
  return (
    <>
      <h1>New product</h1>
      <ProductForm product={blank} />
    </>
  );
}

import { db } from '@/lib/db';
import { DiscountForm } from './DiscountForm';

export default function DiscountsPage() {
  return (
    <>
      <h1>Discounts</h1>
      <ul>
        {db.discounts.map(({ code, category, isSingleUse }) => (
          <li key={code}>
            <strong>{code}</strong> {category}, {isSingleUse ? 'once per customer' : 'any number of times'}
          </li>
        ))}
      </ul>
      <DiscountForm />
    </>
  );
}

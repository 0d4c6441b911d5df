import type { ReactNode } from 'react';
import { Link } from '@/components/guard';
import './styles.css';

export const metadata = { title: 'Shop admin', icons: 'data:,' };

// Every page shows data that changes.
export const dynamic = 'force-dynamic';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <strong>Shop admin</strong>
          <Link href="/">Products</Link>
          <Link href="/discounts">Discounts</Link>
          <Link href="/contact">Contact</Link>
        </nav>
        <main>{children}</main>
      </body>
    </html>
  );
}

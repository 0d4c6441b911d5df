import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useState } from 'react';
import { RouterProvider, createMemoryRouter } from 'react-router';
import { InvoiceEditor } from './InvoiceEditor';
import { Layout } from './Layout';
import { Preview } from './Preview';
import './controls.css';
import './invoice.css';

const routes = [
  {
    Component: Layout,
    children: [
      { path: '/', Component: InvoiceEditor },
      { path: '/preview', Component: Preview },
    ],
  },
];

export default function InvoicePage() {
  const [client] = useState(() => new QueryClient());
  // The gallery has the address bar. An app would call `createBrowserRouter`.
  const [router] = useState(() => createMemoryRouter(routes));

  return (
    <QueryClientProvider client={client}>
      <RouterProvider router={router} />
    </QueryClientProvider>
  );
}

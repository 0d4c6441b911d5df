import { QueryClient, QueryClientProvider, type DefaultOptions } from '@tanstack/react-query';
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

// By default TanStack Query holds a request back while offline, and sends it later even if the user has discarded it.
const defaultOptions: DefaultOptions = {
  queries: { networkMode: 'always', refetchOnReconnect: true },
  mutations: { networkMode: 'always' },
};

export default function InvoicePage() {
  const [client] = useState(() => new QueryClient({ defaultOptions }));
  // The gallery has the address bar. An app would call `createBrowserRouter`.
  const [router] = useState(() => createMemoryRouter(routes));

  return (
    <QueryClientProvider client={client}>
      <RouterProvider router={router} />
    </QueryClientProvider>
  );
}

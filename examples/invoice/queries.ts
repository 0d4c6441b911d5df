import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { StaleError, api } from '../common/api';
import type { Invoice } from './schema';

const path = '/invoices/1';
const queryKey = [path];

export const useInvoice = () => useQuery({ queryKey, queryFn: () => api.get<Invoice>(path), retry: false });

/** Optimistic: the cache shows the save at once, and goes back if it fails, or on to the record that won. */
export function useSaveInvoice() {
  const client = useQueryClient();

  return useMutation({
    mutationFn: (invoice: Invoice) => api.patch<Invoice>(path, invoice),
    async onMutate(invoice) {
      await client.cancelQueries({ queryKey });
      const previous = client.getQueryData<Invoice>(queryKey);
      client.setQueryData(queryKey, invoice);
      return { previous };
    },
    onError: (error, _invoice, before) =>
      client.setQueryData(queryKey, error instanceof StaleError ? error.current : before?.previous),
    onSuccess: (stored) => client.setQueryData(queryKey, stored),
  });
}

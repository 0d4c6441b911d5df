// The library as the bindings get it: unchanged, but a test can see the form and add to its options.
import { useForm as useRealForm } from '../../../src/index.ts';

export * from '../../../src/index.ts';

export function useForm(options) {
  const result = useRealForm({ ...options, ...window.options });
  window.form = result.form;
  return result;
}

import type { Language } from './languages';

/** How a conflict names the invoice's fields and values in one language. */
export function wordingIn(text: Language) {
  const labels: Record<string, unknown> = text;

  /** Each label is under its field's key, so `lines.0.price` is "Price 1". */
  function labelOf(keypath: string) {
    const [key = '', inner, column = 'line'] = keypath.split('.');
    return key === 'lines' && inner ? `${labels[column]} ${Number(inner) + 1}` : `${labels[inner ?? key]}`;
  }

  function show(value: unknown): string {
    if (value == null || value === '') return text.nothing;
    if (Array.isArray(value)) return show(value.map(show).join(', '));
    if (typeof value === 'boolean') return value ? text.on : text.off;
    if (typeof value === 'number') return value.toLocaleString(text.locale);
    if (typeof value !== 'object') return String(value);
    const { description, quantity, price }: Record<string, unknown> = { ...value };
    return `${show(description)} (${show(quantity)} × ${show(price)})`;
  }

  return { labelOf, show, texts: text.conflict };
}

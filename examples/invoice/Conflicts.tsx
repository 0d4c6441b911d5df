import { List, Map } from 'immutable';
import type { FormInterface } from 'keypath-form';
import { ConflictChoice } from '../common/ConflictChoice';
import { useLanguage, type Language } from './languages';
import type { Invoice } from './schema';

export function Conflicts({ form }: { form: FormInterface<Invoice> }) {
  const text = useLanguage();

  return [...form.state.conflicts].map(([keypath, { theirs }]) => (
    <ConflictChoice
      key={keypath}
      form={form}
      keypaths={[keypath]}
      label={`${text.conflict}: ${labelOf(text, keypath)}`}
      texts={text}
    >
      <strong>{labelOf(text, keypath)}:</strong>{' '}
      {theirs === undefined ? (
        text.removed
      ) : (
        <>
          {text.changedTo} <q>{describe(text, theirs)}</q>
        </>
      )}
    </ConflictChoice>
  ));
}

/** Each label is under its field's key, so `lines.0.price` is "Price 1". */
function labelOf(text: Language, keypath: string) {
  const labels = Map<string, unknown>(Object.entries(text));
  const [key = '', inner, column = 'line'] = keypath.split('.');
  return key === 'lines' && inner ? `${labels.get(column)} ${Number(inner) + 1}` : `${labels.get(inner ?? key)}`;
}

/** A conflict may be about a whole List: the tags, or the lines if I removed one that they edited. */
function describe(text: Language, value: unknown): string {
  if (List.isList(value)) return value.map((item) => describe(text, item)).join(', ');
  if (Map.isMap(value)) {
    const [description, quantity, price] = ['description', 'quantity', 'price'].map((key) =>
      describe(text, value.get(key)),
    );
    return `${description} (${quantity} × ${price})`;
  }
  return typeof value === 'number' ? value.toLocaleString(text.locale) : String(value);
}

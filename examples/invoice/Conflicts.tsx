import { List, Map } from 'immutable';
import type { FormInterface } from 'keypath-form';
import { useLanguage, type Language } from './languages';
import type { Invoice } from './schema';

export function Conflicts({ form }: { form: FormInterface<Invoice> }) {
  const text = useLanguage();

  function resolve(keypath: string, side: 'mine' | 'theirs') {
    // The pressed button is about to go, so the focus moves to the field.
    form.field(keypath).focus();
    form.resolveConflict(keypath, side);
  }

  return [...form.state.conflicts].map(([keypath, { theirs }]) => (
    <div
      key={keypath}
      role="group"
      aria-label={`${text.conflict}: ${labelOf(text, keypath)}`}
      className="notice warning clash"
    >
      <p role="alert">
        <strong>{labelOf(text, keypath)}:</strong>{' '}
        {theirs === undefined ? (
          text.removed
        ) : (
          <>
            {text.changedTo} <q>{describe(text, theirs)}</q>
          </>
        )}
      </p>
      <button type="button" onClick={() => resolve(keypath, 'mine')}>
        {text.keepMine}
      </button>
      <button type="button" onClick={() => resolve(keypath, 'theirs')}>
        {text.takeTheirs}
      </button>
    </div>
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

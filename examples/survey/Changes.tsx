import { getChanges, useField, type Change, type FormInterface } from 'keypath-form';
import type { Survey } from './survey';
import { placeOf, textOf } from './wording';

function describe({ type, keypath, from = '', before, after }: Change) {
  const place = placeOf(keypath);
  if (type === 'added') return `Added ${place}`;
  if (type === 'removed') return `Removed ${place}`;
  if (type === 'moved') return `Moved ${placeOf(from)} to ${place}`;
  // Markup and addresses would tell the reader nothing.
  if (/\.(help|image)$/.test(keypath)) return `Changed ${place}`;
  return `Changed ${place} from ${textOf(before)} to ${textOf(after)}`;
}

export function Changes({ form }: { form: FormInterface<Survey> }) {
  const changes = getChanges(useField(form));

  return (
    <section className="survey-changes" aria-label="Changes">
      <h3>Changes since the last save</h3>
      {changes.length === 0 && <p className="hint">None.</p>}
      <ul>
        {changes.map((change) => (
          <li key={`${change.type} ${change.keypath}`}>{describe(change)}</li>
        ))}
      </ul>
    </section>
  );
}

import { getChanges, useField, type Change, type FormInterface } from 'keypath-form';
import { textOf } from '../common/values';
import type { Survey } from './survey';
import { placeOf } from './wording';

const quote = (value: unknown) => (value && value !== true ? `“${textOf(value)}”` : textOf(value));

function describe({ type, keypath, from = '', before, after }: Change) {
  const place = placeOf(keypath);
  if (type === 'added') return `Added ${place}`;
  if (type === 'removed') return `Removed ${place}`;
  if (type === 'moved') return `Moved ${placeOf(from)} to ${place}`;
  // Markup and addresses would tell the reader nothing.
  if (/\.(help|image)$/.test(keypath)) return `Changed ${place}`;
  return `Changed ${place} from ${quote(before)} to ${quote(after)}`;
}

/** A new kind brings its own settings, which need no lines of their own. */
function withoutNewSettings(changes: readonly Change[]) {
  const answers = changes.flatMap(({ keypath }) => /^.+\.answer\.(?=kind$)/.exec(keypath) ?? []);
  return changes.filter(
    ({ keypath }) => keypath.endsWith('.kind') || !answers.some((each) => keypath.startsWith(each)),
  );
}

export function Changes({ form }: { form: FormInterface<Survey> }) {
  const changes = withoutNewSettings(getChanges(useField(form)));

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

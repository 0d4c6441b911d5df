import type { FormProps } from 'keypath-form';
import { Conflicts } from '../common/Conflicts';
import { useIsFailing } from '../common/Failure';
import { textOf } from '../common/values';
import type { Item, Note } from './store';

/** Why the open note is not saved, and what the user can do about it. */
export function Problems({ form, formState }: FormProps<Note>) {
  const isFailing = useIsFailing(formState);
  const isDeleted = form.field('isDeleted');

  function keep() {
    form.focus();
    isDeleted.setValue(false);
  }

  // Each of these buttons goes once it is pressed, so it passes the focus on.
  return (
    <>
      <Conflicts form={form} labelOf={labelOf} show={show} />
      {isDeleted.value && (
        <div className="notice warning save-problem">
          <p role="alert">
            <strong>This note has been deleted elsewhere.</strong> Nothing is saved unless you keep it.
          </p>
          <button type="button" onClick={keep}>
            Keep this note
          </button>
        </div>
      )}
      {isFailing && !isDeleted.value && (
        <div className="notice danger save-problem">
          <p role="alert">
            <strong>Could not save.</strong> Nothing that you entered is lost.
          </p>
          <button onClick={() => form.focus()}>Try again</button>
        </div>
      )}
    </>
  );
}

function labelOf(keypath: string) {
  const [key, index] = keypath.split('.');
  if (index) return `item ${Number(index) + 1}`;
  return key === 'checklist' ? 'the items' : `the ${key}`;
}

function show(value: unknown): string {
  if (Array.isArray(value)) return textOf(value.map(show));
  if (typeof value === 'boolean') return value ? 'done' : 'not done';
  if (!value || typeof value !== 'object') return textOf(value);
  const { text, isDone } = value as Item;
  return `${text} (${show(isDone)})`;
}

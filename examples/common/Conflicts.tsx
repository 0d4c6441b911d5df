import { is } from 'immutable';
import { useState, type ReactNode, type SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import type { Conflict, FormFieldInterface, FormInterface, SubmitOptions } from 'keypath-form';
import { SingleClickButton } from './Button';
import { sidesOf, textOf } from './values';

export const englishConflict = {
  title: (label: string) => `Conflict in ${label}`,
  theyChanged: (label: string) => `Someone else changed ${label} to`,
  theyChangedRow: (label: string) => `Someone else changed one of ${label} to`,
  theyRemoved: (label: string) => `Someone else removed ${label}.`,
  youChanged: 'You changed it to',
  youAreEditing: 'You are still editing it.',
  youRemoved: 'You removed it.',
  keepMine: 'Keep mine',
  takeTheirs: 'Take theirs',
  chooseFirst: 'Nothing is saved until you choose.',
  replaced: (label: string) => `Their version of ${label} has replaced yours.`,
  restoreMine: 'Bring mine back',
};

interface Props {
  form: FormInterface;
  /** A field's name, as it stands in a sentence. */
  labelOf: (keypath: string) => string | undefined;
  /** A plain value of that field, as the user knows it. */
  show?: (value: unknown, keypath: string) => ReactNode;
  texts?: typeof englishConflict;
}

/** Undo leaves other people's changes alone, so it cannot take back "Take theirs". This is kept in its place. */
interface Replaced {
  recordId: unknown;
  field: FormFieldInterface;
  conflict: Conflict;
}

/** Shows both sides of each conflict, and lets the user choose one. */
export function Conflicts({ form, labelOf, show = textOf, texts = englishConflict }: Props) {
  const [replaced, setReplaced] = useState<Replaced>();
  const recordId = form.getValue('id');

  function takeTheirs(keypath: string, conflict: Conflict) {
    const { mine, theirs, isUnfinished } = sidesOf(conflict);
    const isOfTwoValues = mine !== undefined && theirs !== undefined && !isUnfinished;
    setReplaced(isOfTwoValues ? { recordId, field: form.field(keypath), conflict } : undefined);
    resolve(keypath, 'theirs');
  }

  function restore({ field, conflict }: Replaced) {
    field.focus();
    field.setValue(conflict.mine);
    setReplaced(undefined);
  }

  function resolve(keypath: string, side: 'mine' | 'theirs') {
    // The pressed button is about to go, so the focus moves to the field. The choice may remove that too.
    form.field(keypath).focus();
    flushSync(() => form.resolveConflict(keypath, side));
    if (document.activeElement === document.body) form.focus();
  }

  const notices = [...form.state.conflicts].map(([keypath, conflict]) => {
    const label = labelOf(keypath) ?? keypath;
    const { mine, theirs, isAboutRows, isUnfinished } = sidesOf(conflict);
    const theyChanged = isAboutRows ? texts.theyChangedRow : texts.theyChanged;
    const quote = (lead: string, value: unknown) => (
      <>
        {lead} <q>{show(value, keypath)}</q>
      </>
    );
    const myChange = mine === undefined ? texts.youRemoved : quote(texts.youChanged, mine);

    return (
      <div key={keypath} className="notice warning conflict" role="group" aria-label={texts.title(label)} tabIndex={-1}>
        <p role="alert">{theirs === undefined ? texts.theyRemoved(label) : quote(theyChanged(label), theirs)}</p>
        <SingleClickButton onClick={() => takeTheirs(keypath, conflict)}>{texts.takeTheirs}</SingleClickButton>
        <p>{isUnfinished ? texts.youAreEditing : myChange}</p>
        <SingleClickButton onClick={() => resolve(keypath, 'mine')}>{texts.keepMine}</SingleClickButton>
        <small>{texts.chooseFirst}</small>
      </div>
    );
  });

  const canRestore =
    replaced && replaced.recordId === recordId && is(replaced.field.getValue(), replaced.conflict.theirs);
  return (
    <>
      {notices}
      {canRestore && (
        <p className="notice">
          <SingleClickButton onClick={() => restore(replaced)}>{texts.restoreMine}</SingleClickButton>{' '}
          {texts.replaced(labelOf(replaced.field.keypath) ?? replaced.field.keypath)}
        </p>
      )}
    </>
  );
}

/** The form sends nothing while there is a conflict. This leads the user to the first one. */
export function submitOrChoose(form: FormInterface, event: SyntheticEvent, options?: SubmitOptions) {
  const element = event.currentTarget.closest('form');
  form.submit(event, options).then(({ status }) => {
    if (status === 'failed') element?.querySelector<HTMLElement>('.conflict')?.focus();
  });
}

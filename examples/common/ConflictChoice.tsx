import type { ReactNode, SyntheticEvent } from 'react';
import type { FormInterface, SubmitOptions } from 'keypath-form';
import { SingleClickButton } from './SingleClickButton';

const english = { keepMine: 'Keep mine', takeTheirs: 'Take theirs', chooseFirst: 'Choose one before you save.' };

interface Props {
  form: FormInterface;
  /** The conflicts that one choice settles. */
  keypaths: string[];
  label: string;
  texts?: typeof english;
  /** What the other person did. */
  children: ReactNode;
}

export function ConflictChoice({ form, keypaths, label, texts = english, children }: Props) {
  function resolve(side: 'mine' | 'theirs') {
    // The pressed button is about to go, so the focus moves to the field.
    form.field(keypaths[0] ?? '').focus();
    for (const keypath of keypaths) form.resolveConflict(keypath, side);
  }

  return (
    <div className="notice warning conflict" role="group" aria-label={label} tabIndex={-1}>
      <p role="alert">{children}</p>
      <SingleClickButton onClick={() => resolve('mine')}>{texts.keepMine}</SingleClickButton>
      <SingleClickButton onClick={() => resolve('theirs')}>{texts.takeTheirs}</SingleClickButton>
      <span>{texts.chooseFirst}</span>
    </div>
  );
}

/** The form sends nothing while there is a conflict. This leads the user to its `ConflictChoice`. */
export function submitOrChoose(form: FormInterface, event: SyntheticEvent, options?: SubmitOptions) {
  const element = event.currentTarget.closest('form');
  form.submit(event, options).then(({ status }) => {
    if (status === 'failed') element?.querySelector<HTMLElement>('.conflict')?.focus();
  });
}

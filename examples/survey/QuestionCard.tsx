import { useDraggable } from '@dnd-kit/core';
import type { FormFieldInterface } from 'keypath-form';
import { SingleClickButton } from '../common/Button';
import { TextField } from '../common/TextField';
import { AnswerSettings } from './AnswerSettings';
import { ImageInput } from './ImageInput';
import { KindSelect } from './KindSelect';
import { RichText } from './RichText';
import type { Question } from './survey';

interface Props {
  form: FormFieldInterface<Question>;
  number: number;
  onRemove: () => void;
}

export function QuestionCard({ form, number, onRemove }: Props) {
  // A row's key stays with it from page to page, also before the server has given it an id.
  const { setNodeRef, setActivatorNodeRef, attributes, listeners, isDragging } = useDraggable({ id: form.key });

  return (
    <div
      className={isDragging ? 'survey-question lifted' : 'survey-question'}
      role="group"
      aria-label={`Question ${number}`}
    >
      <header ref={setNodeRef}>
        <button
          type="button"
          id={`grip-${form.key}`}
          className="icon grip"
          ref={setActivatorNodeRef}
          aria-label={`Move question ${number}`}
          {...attributes}
          {...listeners}
        >
          ⠿
        </button>
        <h3>Question {number}</h3>
        <KindSelect form={form.field('answer')} />
        <SingleClickButton className="icon" aria-label={`Remove question ${number}`} onClick={onRemove}>
          ✕
        </SingleClickButton>
      </header>
      <div className="columns">
        <TextField form={form.field('title')} label="Title" autoComplete="off" />
        <ImageInput form={form.field('image')} />
        <RichText form={form.field('help')} label="Help" />
        <AnswerSettings form={form.field('answer')} />
      </div>
    </div>
  );
}

import { Fragment, useRef } from 'react';
import { flushSync } from 'react-dom';
import { useField, type FormFieldInterface, type FormInterface } from 'keypath-form';
import { Gap } from './Gap';
import { QuestionCard } from './QuestionCard';
import { blankQuestion, type Question } from './survey';

interface Props {
  form: FormFieldInterface<Question[]>;
  batch: FormInterface['batch'];
}

export function Questions({ form, batch }: Props) {
  const list = useField(form);
  const addButton = useRef<HTMLButtonElement>(null);

  function add() {
    flushSync(() => list.push(blankQuestion));
    list.items().at(-1)?.field('title').focus();
  }

  function remove(index: number) {
    addButton.current?.focus();
    list.remove(index);
  }

  return (
    <>
      <Gap list={list} index={0} />
      {list.items().map((question, index) => (
        <Fragment key={question.key}>
          <QuestionCard form={question} batch={batch} number={index + 1} onRemove={() => remove(index)} />
          <Gap list={list} index={index + 1} below={question.key} />
        </Fragment>
      ))}
      <button type="button" ref={addButton} onClick={add}>
        Add question
      </button>
    </>
  );
}

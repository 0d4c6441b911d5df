import { Fragment } from 'react';
import { useField, type FormFieldInterface } from 'keypath-form';
import { useRowButtons } from '../common/useRowButtons';
import { Gap } from './Gap';
import { QuestionCard } from './QuestionCard';
import { blankQuestion, type Question } from './survey';

export function Questions({ form }: { form: FormFieldInterface<Question[]> }) {
  const list = useField(form);
  const { addButton, add, remove } = useRowButtons(list, blankQuestion, 'title');

  return (
    <>
      <Gap list={list} index={0} />
      {list.items().map((question, index) => (
        <Fragment key={question.key}>
          <QuestionCard form={question} number={index + 1} onRemove={() => remove(index)} />
          <Gap list={list} index={index + 1} below={question.key} />
        </Fragment>
      ))}
      <button type="button" ref={addButton} onClick={add}>
        Add question
      </button>
    </>
  );
}

import { flushSync } from 'react-dom';
import { moveRow, useField, type FormFieldInterface, type FormInterface } from 'keypath-form';
import { SingleClickButton } from '../common/Button';
import { TextField } from '../common/TextField';
import { Dragging } from './Dragging';
import { Questions } from './Questions';
import type { Page, Survey } from './survey';

export function Pages({ form }: { form: FormInterface<Survey> }) {
  const pages = useField(form.field('pages'));

  function add() {
    flushSync(() => pages.push({ title: '', questions: [] }));
    pages.items().at(-1)?.field('title').focus();
  }

  /** However many questions move, this is one step to undo. */
  function join(page: FormFieldInterface<Page>, index: number) {
    const previous = pages.field(index - 1);
    const target = previous.field('questions');
    form.batch(() => {
      for (const question of page.field('questions').items()) moveRow(question, target, target.items().length);
      pages.remove(index);
    });
    previous.field('title').focus();
  }

  return (
    <Dragging pages={pages}>
      {pages.items().map((page, index) => (
        <section key={page.key} className="survey-page" aria-label={`Page ${index + 1}`}>
          <header>
            <h2>Page {index + 1}</h2>
            {index > 0 && (
              <SingleClickButton onClick={() => join(page, index)}>Join with page {index}</SingleClickButton>
            )}
          </header>
          <TextField form={page.field('title')} label="Page title" autoComplete="off" />
          <Questions form={page.field('questions')} />
        </section>
      ))}
      <button type="button" onClick={add}>
        Add page
      </button>
    </Dragging>
  );
}

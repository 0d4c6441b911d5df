import { createForm, getChanges, moveRow, type Change, type FormFieldInterface } from 'keypath-form';
import { some, typeOf } from './support';

type Question = { kind: 'text'; hint: string } | { kind: 'scale'; steps: number };

const form = createForm<{ pages: { questions: Question[] }[]; image: string | null; day: string; tags: string[] }>();
const question = some<FormFieldInterface<Question>>();

if (question.is('kind', 'scale')) typeOf(question.field('steps').value).is<number>();
else if (question.is('kind', 'text')) typeOf(question.field('hint').value).is<string>();
// @ts-expect-error: no question has that kind
question.is('kind', 'image');

typeOf(form.field('image').setValueAsync(async ({ signal }) => String(signal.aborted))).is<Promise<boolean>>();
// @ts-expect-error: an image is no number
form.field('image').setValueAsync(async () => 1);

moveRow(question, form.field('pages.1.questions'), 0);
// @ts-expect-error: a question is no tag
moveRow(question, form.field('tags'), 0);

typeOf(getChanges(form)).is<Change[]>();
form.batch(() => form.setValue('image', null));
form.submit({ only: ['day'] });

const day = form.field('day').controlProps({ format: (text) => new Date(text), parse: (date: Date) => date.toJSON() });
typeOf(day.value).is<Date>();
// @ts-expect-error: the control gives a Date
day.onChange('today');
// @ts-expect-error: the field holds text
form.field('day').controlProps({ parse: (date: Date) => date.getTime() });

const tags = form
  .field('tags')
  .controlProps({ isEqual: (value, stored) => value.every((tag) => stored.includes(tag)) });
tags.onChange(tags.value);

import { validators, type FieldsOption } from 'keypath-form';

export interface Option {
  id?: number;
  label: string;
}

export type Answer =
  { kind: 'text'; isLong: boolean } | { kind: 'choice'; options: Option[] } | { kind: 'scale'; steps: number | null };

export interface Question {
  /** The server gives each new row one. */
  id?: number;
  title: string;
  /** HTML. */
  help: string;
  /** The address of an upload. */
  image: string | null;
  answer: Answer;
}

export interface Page {
  id?: number;
  title: string;
  questions: Question[];
}

export interface Survey {
  id: number;
  version: number;
  publishedVersion: number | null;
  title: string;
  pages: Page[];
}

export const blankQuestion: Question = { title: '', help: '', image: null, answer: { kind: 'text', isLong: false } };

export const fields: FieldsOption<Survey> = {
  title: validators.required({ message: 'Enter a title.' }),
  'pages.*.title': validators.required({ message: 'Enter a title.' }),
  'pages.*.questions.*.title': validators.required({ message: 'Enter the question.' }),
  'pages.*.questions.*.answer.options.*.label': validators.required({ message: 'Enter a text for this option.' }),
};

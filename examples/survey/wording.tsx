import { textOf } from '../common/values';
import { withoutMarkup } from './markup';
import type { Answer, Option, Page, Question } from './survey';

/** `'pages.0.questions.1.title'` is "page 1, question 2, title". */
export function placeOf(keypath: string) {
  return keypath
    .replace(/s\.(\d+)/g, (_, index: string) => ` ${Number(index) + 1}`)
    .replace('answer.', '')
    .replace('isLong', 'long answer')
    .replaceAll('.', ', ');
}

/** A field's name in a sentence. */
export function labelOf(keypath: string) {
  const [, owner, list] = /^(?:(.+?)\.)?(?:answer\.)?(pages|questions|options)$/.exec(keypath) ?? [];
  if (list) return owner ? `the ${list} of ${placeOf(owner)}` : `the ${list}`;
  return keypath === 'title' ? 'the survey title' : placeOf(keypath);
}

/** A value in a conflict. Markup or an image's address would tell the reader nothing. */
export function show(value: unknown, keypath: string) {
  if (typeof value === 'string') {
    if (keypath.endsWith('.image')) return <img src={value} alt="An illustration" />;
    if (keypath.endsWith('.help')) return textOf(withoutMarkup(value));
  }
  return value && typeof value === 'object' ? summaryOf(value as Part) : textOf(value);
}

type Part = Page | Question | Answer | Option | Part[];

function summaryOf(part: Part): string {
  if (Array.isArray(part)) return textOf(part.map(summaryOf));
  if ('label' in part) return part.label;
  if ('questions' in part) return `${part.title}: ${summaryOf(part.questions)}`;
  if ('answer' in part) {
    const pieces = [part.title, withoutMarkup(part.help), part.image && 'an image', summaryOf(part.answer)];
    return pieces.filter(Boolean).join('; ');
  }
  if (part.kind === 'choice') return `a choice of ${summaryOf(part.options)}`;
  if (part.kind === 'scale') return `a scale of ${part.steps ?? 'no'} steps`;
  return part.isLong ? 'a long text' : 'a short text';
}

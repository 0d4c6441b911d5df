import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { samplesOf } from '../support/samples';

export const readPage = (page) => readFileSync(join(__dirname, '../../docs', page), 'utf8').replaceAll('\r\n', '\n');

/** The exports of a sample, run as it is printed. */
export const sampleOf = (page, file, options) => samplesOf(`docs/${page}`, options)(file);

/** Runs a sample, and expects each `console.log` in it to print what the comment on its line says. */
export async function expectCommentedLogs(page, file, exercise = () => {}) {
  const code = readPage(page).split(`// ${file}\n`)[1].split('```')[0];
  const comments = Array.from(code.matchAll(/console\.log\(.* \/\/ (.+)/g), ([, values]) => values);
  const logged = [];
  await exercise(sampleOf(page, file, { globals: { console: { log: (...values) => logged.push(values) } } }));
  expect(comments).not.toEqual([]);
  expect(logged).toEqual(comments.map((values) => new Function(`return [${values}]`)()));
}

export function toFormData(entries) {
  const formData = new FormData();
  for (const [name, value] of Object.entries(entries)) formData.append(name, value);
  return formData;
}

// Reads one large post and prints the outcome. It runs in a process of its own, whose heap is limited.
import { readSubmission, validators } from 'keypath-form/core';
import { z } from 'zod';

const MEGABYTE = 2 ** 20;
const MAX_ENTRIES = 50_000;

const rowOf = (width) => Object.fromEntries([...'abcdefghijklmnopqrst'.slice(0, width)].map((key) => [key, '']));
const rows = (width) => ({ initialState: { r: [rowOf(width)] } });
const required = (width) => ({
  ...rows(width),
  fields: Object.fromEntries(Object.keys(rowOf(width)).map((key) => [`r.*.${key}`, validators.required()])),
});
const groupOf = (depth) => (depth ? { a: groupOf(depth - 1) } : '');
const schema = z.object({ r: z.array(z.object({ a: z.string().min(1) })) });
const deep = '.a'.repeat(97);

const POSTS = {
  deepUnknown: [(index) => [`u${index}${deep}`, '1'], rows(3)],
  deepInRows: [(index) => [`r.${index}${deep}`, '1'], rows(3)],
  deepInUntypedRows: [(index) => [`r.${index}${deep}`, '1'], { initialState: { r: [] } }],
  manyUnknown: [(index) => [`${index}.a.a.a.a.a.a`, '1'], rows(3)],
  malformed: [(index) => [`${'[%22'.repeat(20_000)}${index}`, '1'], rows(3)],
  wideRowsWithGaps: [(index) => [`r.${index * 2}.a`, '1'], rows(20)],
  unreadableRows: [(index) => [`r.${index}.a`, 'x'], { initialState: { r: [{ a: 0 }] } }],
  mostGroups: [(index) => [`r.${index}.a`, '1'], { initialState: { r: [{ a: '', b: groupOf(9) }] } }],
  failingRows: [(index) => [`r.${index}.a`, ''], required(3)],
  mostFailingRows: [(index) => [`r.${index}.a`, ''], required(1)],
  mostFailingFields: [(index) => [`r.${index % 4750}.a`, ''], required(20)],
  failingSchema: [(index) => [`r.${index}.a`, ''], { ...rows(1), schema }],
  unreadableNested: [(index) => [`r.${index}.a.a.a.a`, 'x'], { initialState: { r: [{ a: { a: { a: { a: 0 } } } }] } }],
  mostBlanks: [(index) => [`r.${index}.a`, '1'], rows(11)],
};

const [entryAt, options] = POSTS[process.argv[2]];
const formData = new FormData();
for (let index = 0, size = 0; index < MAX_ENTRIES && size < MEGABYTE; index++) {
  const [name, text] = entryAt(index);
  formData.append(name, text);
  size += `${name}=${text}&`.length;
}
const { status, values, errors = {} } = await readSubmission(formData, options);
console.log(JSON.stringify({ status, rows: values.r.length, errors: Object.keys(errors).length }));

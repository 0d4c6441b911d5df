/** `'pages.0.questions.1.title'` is "page 1, question 2, title". */
export function placeOf(keypath: string) {
  return keypath
    .replace(/s\.(\d+)/g, (_, index: string) => ` ${Number(index) + 1}`)
    .replace('isLong', 'long answer')
    .replaceAll('.', ', ');
}

export function textOf(value: unknown) {
  if (value == null || value === '') return 'nothing';
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return typeof value === 'object' ? 'something else' : `“${value}”`;
}

/** A field's name in a sentence: `'variations.0.weight'` is "the weight of variation 1". */
export function labelOf(keypath: string) {
  const [key, index, column] = keypath.split('.');
  if (!index) return key === 'enabled' ? 'the Running switch' : `the ${key}`;
  const row = `variation ${Number(index) + 1}`;
  return column ? `the ${column} of ${row}` : row;
}

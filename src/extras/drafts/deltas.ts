// A text as its differences from another, since the requests in a draft are mostly its entries over again.

/** Each piece is new text, or where the other text has it. */
export type Delta = (string | [start: number, length: number])[];

/** A shorter copy would take more room than its text. */
const BLOCK = 16;

export function deltaOf(source: string, text: string): Delta {
  const starts = new Map<string, number>();
  for (let start = 0; start + BLOCK <= source.length; start += BLOCK) {
    const block = source.slice(start, start + BLOCK);
    if (!starts.has(block)) starts.set(block, start);
  }

  const delta: Delta = [];
  let done = 0;
  let expected = 0;
  for (let at = 0; at + BLOCK <= text.length; at++) {
    const block = text.slice(at, at + BLOCK);
    // Rows repeat their keys, so the nearest match is likelier to be a long one than the first.
    const nearby = source.slice(expected, expected + 4 * BLOCK).indexOf(block);
    let start = nearby < 0 ? starts.get(block) : expected + nearby;
    if (start === undefined) continue;
    for (; at > done && start > 0 && text[at - 1] === source[start - 1]; at--) start--;
    let length = BLOCK;
    while (at + length < text.length && text[at + length] === source[start + length]) length++;
    if (at > done) delta.push(text.slice(done, at));
    delta.push([start, length]);
    done = at + length;
    expected = start + length;
    at = done - 1;
  }
  return done < text.length ? [...delta, text.slice(done)] : delta;
}

export const applyDelta = (source: string, delta: Delta): string =>
  delta.map((piece) => (typeof piece === 'string' ? piece : source.slice(piece[0], piece[0] + piece[1]))).join('');

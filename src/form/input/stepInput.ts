// The input that is in no value, as a step of the history has it.
import type { FormCore } from '../model';
import { capture, restore, type Captured } from '../tree/capture';
import { fieldOf } from '../tree/nodes';
import { ASIDE_OF_STEP } from './conditional';
import type { TypedText } from './state';
import { UNREADABLE, dropTypedText } from './typedText';

export const captureText = ({ input }: FormCore): Captured[] => [
  ...capture(input.unreadable, [UNREADABLE]),
  ...capture(input.asides.keys(), [ASIDE_OF_STEP]),
];

/** For a step of the history: makes the unreadable text what it was then, and sets aside again what was. */
export function restoreText({ root, input }: FormCore, texts: readonly Captured[]): void {
  const wanted = new Set(texts.map((text) => fieldOf(root, text)));
  input.unreadable.forEach((node) => wanted.has(node) || dropTypedText(node));
  const shown = texts.filter(({ state }) => !(state as TypedText).hiddenIn);
  restore(root, shown);
}

import { generateHTML, generateJSON, generateText } from '@tiptap/react';
import { StarterKit } from '@tiptap/starter-kit';

// The form has the undo history, so the editor keeps none.
export const extensions = [StarterKit.configure({ undoRedo: false, heading: false, link: false, trailingNode: false })];

const tidy = (html: string) => generateHTML(generateJSON(html, extensions), extensions);

/** Tiptap spells markup in its own way: `<b>` becomes `<strong>`, and no text is `<p></p>`. */
export const isSameMarkup = (one: string, other: string) => one === other || tidy(one) === tidy(other);

export const withoutMarkup = (html: string) => generateText(generateJSON(html, extensions), extensions);

import { lazy, type ComponentType } from 'react';

export interface Example {
  /** Its folder, and its address after the `#`. */
  id: string;
  title: string;
  summary: string;
  thingsToTry: string[];
  /** The source files to show, the main one first. */
  files: string[];
  Page: ComponentType;
  /** Takes the full width, with the inspector right below it and the source last. */
  isWide?: boolean;
}

const inFolder = (folder: string, ...names: string[]) => names.map((name) => `${folder}/${name}`);
const addressFiles = inFolder('address', 'AddressFields.tsx', 'rules.ts');
const savingFiles = inFolder('common', 'takeAnswer.ts', 'Conflicts.tsx');

export const examples: [Example, ...Example[]] = [
  {
    id: 'experiment',
    title: 'Experiment editor',
    summary: 'A class under @Form edits a record from a NuclearJS store, through inputs that bring their own rules.',
    thingsToTry: [
      'Change a weight and save: the total must be 100.',
      'Add a variation and save: the inspector shows the id that the server gave it.',
      'Revert your edits, then undo the revert.',
      'Reload with unsaved edits: the browser asks first, and the draft comes back.',
    ],
    files: [
      ...inFolder('experiment', 'ExperimentEditor.tsx', 'inputs.tsx', 'Variations.tsx', 'store.ts', 'index.tsx'),
      ...savingFiles,
    ],
    Page: lazy(() => import('../experiment')),
  },
  {
    id: 'notes',
    title: 'Notes',
    summary: 'One form saves whichever note is open. A note that you leave keeps its edits until they are saved.',
    thingsToTry: [
      'Make the API fail, edit two notes, and go back to the first.',
      'Make the API slow, start a new note, and leave it while it is being created.',
      'Reload while a save is failing: each note that has a draft is marked.',
      'Open a second tab. Make the API fail in this one, and give a note a different title in each.',
      'Delete a note in a second tab, type into it in this one, and keep it.',
    ],
    files: inFolder(
      'notes',
      'Notes.tsx',
      'NoteList.tsx',
      'Problems.tsx',
      'useDeletion.ts',
      'Checklist.tsx',
      'store.ts',
      'drafts.ts',
      'index.tsx',
    ),
    Page: lazy(() => import('../notes')),
    isWide: true,
  },
  {
    id: 'two-editors',
    title: 'Two editors',
    summary: 'Both forms follow one record on the server. A save in one flows into the other, and no edit is lost.',
    thingsToTry: [
      'Edit the name in A and the description in B, then save A.',
      'Give the name a different text in each, save one, and settle the clash in the other.',
      'Make the API slow and save both at once: the later save is refused, merged and sent again.',
      'Edit in A, save another field in B, then undo in A: only your own step goes.',
    ],
    files: [...inFolder('two-editors', 'LiveEditor.tsx', 'store.ts', 'index.tsx'), ...savingFiles],
    Page: lazy(() => import('../two-editors')),
    isWide: true,
  },
  {
    id: 'survey',
    title: 'Survey',
    summary: 'Pages of questions with dnd-kit, Tiptap and uploads. It saves by itself, and any step can be undone.',
    thingsToTry: [
      'Drag a question to another page, or press Space on its handle and use the arrow keys. Then undo.',
      'Make the API slow, choose an image and publish at once: the submit waits for the upload.',
      'Add a question and leave it blank: Publish refuses it, and Save draft stores it.',
      'Join page 2 with page 1, and take it all back with one undo.',
      'Open a second window. Move a question in one while you reword it in the other.',
    ],
    files: inFolder(
      'survey',
      'SurveyEditor.tsx',
      'survey.ts',
      'Actions.tsx',
      'Pages.tsx',
      'Questions.tsx',
      'QuestionCard.tsx',
      'AnswerSettings.tsx',
      'KindSelect.tsx',
      'Dragging.tsx',
      'RichText.tsx',
      'ImageInput.tsx',
      'Changes.tsx',
    ),
    Page: lazy(() => import('../survey')),
    isWide: true,
  },
  {
    id: 'sign-up',
    title: 'Sign-up',
    summary: 'A function component with a check on the server, a normalizer, and a submit from waiting to done.',
    thingsToTry: [
      'Enter taken@example.com and leave the field.',
      'Sign up with Password123, which only the server refuses.',
      'Make the API slow or failing, at the top of the page.',
    ],
    files: [...inFolder('sign-up', 'index.tsx', 'rules.ts', 'PasswordInput.tsx'), 'common/TextField.tsx'],
    Page: lazy(() => import('../sign-up')),
  },
  {
    id: 'mui-zod',
    title: 'MUI with Zod',
    summary: 'A text field, a select, an autocomplete and a switch from MUI, all checked by one Zod schema.',
    thingsToTry: [
      'Remove every platform and save.',
      'Add Television and choose Asia Pacific: one rule spans both fields.',
    ],
    files: [...inFolder('mui-zod', 'ProjectSettings.tsx', 'inputs.tsx', 'schema.ts', 'index.tsx'), ...savingFiles],
    Page: lazy(() => import('../mui-zod')),
  },
  {
    id: 'invoice',
    title: 'Invoice',
    summary: 'An optimistic save with TanStack Query, React Router, Zod, Radix and react-select, in two languages.',
    thingsToTry: [
      'Make the API fail and save: the heading rolls back, and your edits stay.',
      'Use the number INV-001, or list an item twice, which only the server refuses.',
      'Switch to Deutsch while errors are showing.',
      'Open the preview with unsaved edits.',
      'Open a second window beside this one, change the same price in each, and save both.',
    ],
    files: inFolder(
      'invoice',
      'InvoiceEditor.tsx',
      'Lines.tsx',
      'Footer.tsx',
      'radix.tsx',
      'react-select.tsx',
      'schema.ts',
      'queries.ts',
      'languages.ts',
      'index.tsx',
    ),
    Page: lazy(() => import('../invoice')),
  },
  {
    id: 'checkout',
    title: 'Multi-step checkout',
    summary: 'Only one step is rendered at a time, yet every step is checked before the order goes out.',
    thingsToTry: [
      'Skip to Delivery and place the order.',
      'Enter a postcode that does not fit the country, then change the country.',
      'Make it a gift and write a card. Untick the box, watch the inspector, and tick it again.',
      'Fill in two steps and reload: what you entered comes back.',
      'Make the API slow, place the order and reload at once: it is placed only once.',
    ],
    files: [
      ...inFolder('checkout', 'index.tsx', 'order.ts', 'steps.tsx', 'GiftFields.tsx', 'StepList.tsx'),
      ...addressFiles,
    ],
    Page: lazy(() => import('../checkout')),
  },
  {
    id: 'stock',
    title: '1,000 fields',
    summary:
      'A virtual list that saves by itself. Only the rows in view are rendered, yet all 1,000 counts are checked.',
    thingsToTry: [
      'Change a few counts and wait a second: only those are sent.',
      'Clear a count far down the table, scroll away, and follow its error back.',
      'Reload while a count is invalid: the unsaved counts come back.',
    ],
    files: [
      ...inFolder(
        'stock',
        'StockCount.tsx',
        'StockTable.tsx',
        'StockRow.tsx',
        'useRows.ts',
        'warehouse.ts',
        'index.tsx',
      ),
      ...addressFiles,
    ],
    Page: lazy(() => import('../stock')),
  },
];

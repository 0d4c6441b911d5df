import { EventEmitter } from 'node:events';

const checkoutExperiment = {
  id: 1,
  version: 1,
  project_id: 42,
  name: 'Checkout button wording',
  description: 'Does a more direct label bring more completed orders?',
  enabled: true,
  variations: [
    { id: 11, name: 'Continue', weight: 50 },
    { id: 12, name: 'Buy now', weight: 30 },
    { id: 13, name: 'Place my order', weight: 20 },
  ],
};

const pricingExperiment = {
  id: 2,
  version: 1,
  project_id: 42,
  name: 'Pricing page layout',
  description: 'Three plans in columns, against one plan with add-ons.',
  enabled: false,
  variations: [
    { id: 21, name: 'Columns', weight: 50 },
    { id: 22, name: 'Add-ons', weight: 50 },
  ],
};

const project = { id: 42, version: 1, name: 'Storefront', region: 'eu', platforms: ['Web', 'iOS'], weeklyReport: true };

const invoice = {
  id: 1,
  version: 1,
  number: 'INV-002',
  customer: 'Example Bakery',
  currency: 'EUR',
  tags: ['Design'],
  lines: [
    { id: 31, description: 'Logo design', quantity: 1, price: 1200 },
    { id: 32, description: 'Menu cards', quantity: 250, price: 0.8 },
  ],
  isShipped: false,
  shipping: { street: '', city: '' },
  sendsReminder: true,
};

const notes = [
  {
    id: '1',
    version: 1,
    title: 'Launch plan',
    body: 'The new storefront opens on Monday.',
    checklist: [
      { id: 41, text: 'Proofread the prices', isDone: true },
      { id: 42, text: 'Send the newsletter', isDone: false },
    ],
  },
  {
    id: '2',
    version: 1,
    title: 'Groceries',
    body: 'The market closes at two.',
    checklist: [{ id: 43, text: 'Lemons', isDone: false }],
  },
  { id: '3', version: 1, title: 'Ideas', body: 'A bench under the pear tree.', checklist: [] },
];

const question = (id, title, answer, help = '') => ({ id, title, help, image: null, answer });

const survey = {
  id: 1,
  version: 1,
  publishedVersion: null,
  title: 'After your visit',
  pages: [
    {
      id: 51,
      title: 'Your visit',
      questions: [
        question(61, 'How did you hear of us?', {
          kind: 'choice',
          options: [
            { id: 71, label: 'From a friend' },
            { id: 72, label: 'Online' },
          ],
        }),
        question(62, 'How was the food?', { kind: 'scale', steps: 5 }, 'One is <b>poor</b>.'),
      ],
    },
    {
      id: 52,
      title: 'Last words',
      questions: [question(63, 'What could we do better?', { kind: 'text', isLong: true })],
    },
  ],
};

const product = (index) => [
  `TS-${String(index + 1).padStart(3, '0')}`,
  { S: (index * 7 + 12) % 60, M: (index * 13 + 48) % 120, L: (index * 11 + 35) % 90, XL: (index * 5 + 9) % 40 },
];

const warehouse = {
  id: 1,
  version: 1,
  address: { street: '1 Example Road', city: 'Leeds', postcode: 'LS1 1AA', country: 'GB' },
  stock: Object.fromEntries(Array.from({ length: 250 }, (_, index) => product(index))),
};

export const createSampleData = () => ({
  records: new Map([
    ['/experiments/1', checkoutExperiment],
    ['/experiments/2', pricingExperiment],
    ['/invoices/1', invoice],
    ...notes.map((note) => [`/notes/${note.id}`, note]),
    ['/projects/42', project],
    ['/surveys/1', survey],
    ['/warehouses/1', warehouse],
  ]),
  changes: new EventEmitter(),
  emails: new Set(['taken@example.com']),
  images: new Map(),
  orders: new Map(),
  lastId: 100,
});

// Uses the bundle at the given path as a person would, in a page whose server is a stand-in.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as delay } from 'node:timers/promises';
import { test } from '../app/test.js';

const { JSDOM } = createRequire(import.meta.resolve('jest-environment-jsdom'))('jsdom');
const bundle = readFileSync(process.argv[2], 'utf8');
const PROJECT = { id: 7, name: 'Garden', is_enabled: true, tags: ['green'] };

async function open(name) {
  const options = { url: `http://localhost/#${name}`, runScripts: 'outside-only', pretendToBeVisual: true };
  const { window } = new JSDOM('<!doctype html><div id="root"></div>', options);
  const find = (selector) => window.document.querySelector(selector);
  const requests = [];
  // Copies an object into the page, where it has that page's prototypes.
  const inPage = (value) => window.JSON.parse(JSON.stringify(value));
  const settled = async (action) => {
    action();
    await delay(20);
  };

  for (const level of ['warn', 'error']) window.console[level] = console[level];
  window.fetch = (url, { body }) => new Promise((resolve) => requests.push({ body: JSON.parse(body), resolve }));
  await settled(() => window.eval(bundle));
  return {
    window,
    find,
    sent: () => requests.map(({ body }) => body),
    stored: () => JSON.parse(JSON.stringify(window.app.reactor.evaluate(['project']))),
    type: (text) =>
      settled(() => {
        Object.getOwnPropertyDescriptor(window.HTMLInputElement.prototype, 'value').set.call(find('input'), text);
        find('input').dispatchEvent(new window.Event('input', { bubbles: true }));
      }),
    save: () => settled(() => find('button').click()),
    answer: (record) => settled(() => requests.at(-1).resolve({ ok: true, json: async () => inPage(record) })),
    refuse: () => settled(() => requests.at(-1).resolve({ ok: false })),
    deliver: (record) => settled(() => window.app.reactor.dispatch('RECEIVE_PROJECT', inPage(record))),
  };
}

function testPage(name, title, body) {
  test(`${name}: ${title}`, async () => {
    const page = await open(name);
    try {
      await body(page);
    } finally {
      page.window.close();
    }
  });
}

const REQUESTS = {
  manual: { id: 7, name: 'Orchard ' },
  submit: { ...PROJECT, name: 'Orchard ' },
  connected: { ...PROJECT, name: 'Orchard ', edited_by: 'Guest' },
};

for (const [name, request] of Object.entries(REQUESTS)) {
  testPage(name, 'edit, fail, mend, save', async (page) => {
    assert(page.window.app.isOnImmutable3);
    assert.equal(page.find('input').value, 'Garden');
    assert(page.find('button').disabled);

    await page.type('');
    await page.save();
    assert.equal(page.find('[role=alert]').textContent, 'This field is required.');
    assert.deepEqual(page.sent(), []);

    await page.type('Orchard ');
    await page.save();
    assert.deepEqual(page.sent(), [request]);
    assert.deepEqual(page.stored(), PROJECT);

    await page.answer({ ...PROJECT, name: 'Orchard' });
    assert.equal(page.stored().name, 'Orchard');
    assert.equal(page.find('input').value, 'Orchard');
    assert(page.find('button').disabled);
  });

  testPage(name, 'a failed save keeps the edit, and so does typing during the next', async (page) => {
    await page.type('Orchard');
    await page.save();
    await page.refuse();
    assert.equal(page.find('[role=alert]').textContent, 'Could not save. Try again.');
    assert.equal(page.find('input').value, 'Orchard');

    await page.save();
    await page.type('Orchards');
    await page.answer({ ...PROJECT, name: 'Orchard' });
    assert.equal(page.find('[role=alert]'), null);
    assert.equal(page.find('input').value, 'Orchards');
    assert(!page.find('button').disabled);
  });

  testPage(name, 'follows the store, and keeps an edit', async (page) => {
    await page.deliver({ ...PROJECT, name: 'Meadow' });
    assert.equal(page.find('input').value, 'Meadow');
    assert(page.find('button').disabled);

    await page.type('Orchard');
    await page.deliver({ ...PROJECT, name: 'Meadow', tags: ['wild'] });
    await page.save();
    assert.equal(page.sent()[0].name, 'Orchard');
    assert.deepEqual(page.sent()[0].tags, name === 'manual' ? undefined : ['wild']);
  });
}

testPage('submit', 'focuses an invalid input, and sends one request for two clicks', async (page) => {
  await page.type('');
  await page.save();
  assert.equal(page.window.document.activeElement, page.find('input'));

  await page.type('Orchard');
  await page.save();
  await page.save();
  assert.equal(page.find('button').textContent, 'Saving…');
  assert.equal(page.sent().length, 1);
});

testPage('manual', 'sends one request for two clicks', async (page) => {
  await page.type('Orchard');
  await page.save();
  await page.save();
  assert.equal(page.sent().length, 1);
});

testPage('connectedBelow', 'only the class gets the props of `connect`', (page) => {
  assert.equal(page.find('#root').textContent, 'The class sees Guest, and the options nobody.');
});

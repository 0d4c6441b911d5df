import { valuesOf } from './page/support.js';
import { navigate, test as base, visit } from './served/support.js';
import { button, expect, input } from './support.js';

const group = (type, values) => values.map((value) => ({ type, value }));
const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
const contentOf = async (file) => [file.name, await file.text()];

const test = base.extend({
  /** Opens a form, and gives a function that posts it and resolves to what the server has read. */
  open: ({ page, serve, bundles }, provide) =>
    provide(async (values, inputs, parse = ({ formData }) => formData) => {
      let request;
      const url = serve((received) => {
        if (received.body) request = received;
        return received.body ? { redirect: '/elsewhere' } : { page: 'Multipart', values, inputs };
      });
      await visit(page, url);

      // Any one input of a group describes its field.
      const described = Object.fromEntries(Object.entries(inputs).map(([name, all]) => [name, [all].flat()[0]]));
      return async () => {
        await navigate(page, () => button(page, 'Save').click());
        const result = await bundles.readSubmission(parse(request), { initialState: values, inputs: described });
        expect(result).toMatchObject({ status: 'succeeded' });
        return result.values;
      };
    }),
});

/** As a server whose parser leaves the escapes in names, which Node's own undoes. */
function withRawNames({ body }) {
  const formData = new FormData();
  for (const [, name, text] of String(body).matchAll(/; name="(.*)"\r\n\r\n(.*)\r\n/g)) formData.append(name, text);
  return formData;
}

for (const [parser, parse] of [
  ['undoes', undefined],
  ['leaves', withRawNames],
]) {
  test(`names with quotes are read behind a parser that ${parser} their escapes`, async ({ page, open }) => {
    const stored = { prices: { '12" pipe': 'a', 'example.com': 'b', größe: 'c' } };
    const names = ['prices["12\\" pipe"]', 'prices["example.com"]', 'prices.größe'];
    const post = await open(stored, Object.fromEntries(names.map((name) => [name, {}])), parse);
    for (const name of names) await input(page, name).fill('"%22"');
    expect(await post()).toEqual({ prices: { '12" pipe': '"%22"', 'example.com': '"%22"', größe: '"%22"' } });
  });
}

test.describe('choices keep their types', () => {
  const inputs = {
    isPublic: group('radio', [true, false]),
    isUrgent: group('radio', [true, false]),
    days: group('checkbox', [0, 1, 2]),
    isGift: { type: 'checkbox' },
    version: { type: 'hidden' },
  };

  for (const stored of [
    { isPublic: null, isUrgent: null, days: [], isGift: false, version: 3 },
    { isPublic: false, isUrgent: true, days: [1], isGift: true, version: 0 },
  ]) {
    test(`when ${JSON.stringify(stored)} is edited`, async ({ page, open }) => {
      const post = await open(stored, inputs);
      await input(page, 'days 1').uncheck();
      for (const label of ['isPublic true', 'isUrgent false', 'days 0', 'days 2']) await input(page, label).check();
      await input(page, 'isGift').click();
      const edited = { ...stored, isPublic: true, isUrgent: false, days: [0, 2], isGift: !stored.isGift };
      expect(await valuesOf(page)).toEqual(edited);
      expect(await post()).toEqual(edited);
    });

    test(`when ${JSON.stringify(stored)} is untouched`, async ({ open }) => {
      const post = await open(stored, inputs);
      expect(await post()).toEqual(stored);
    });
  }
});

test('chosen files arrive whole, and an input without a choice keeps what is stored', async ({ page, open }) => {
  const [one, several] = [{ type: 'file' }, { type: 'file', multiple: true }];
  const post = await open(
    { logo: '/logo.png', kept: '/kept.png', none: null, scans: [], keptScans: ['/scan.png'] },
    { logo: one, kept: one, none: one, scans: several, keptScans: several },
  );
  await input(page, 'logo').setInputFiles(file('größe.txt', 'One\nTwo\r\n'));
  await input(page, 'scans').setInputFiles([file('first.txt', '1'), file('empty.txt', '')]);

  const { logo, scans, ...rest } = await post();
  expect(await contentOf(logo)).toEqual(['größe.txt', 'One\nTwo\r\n']);
  expect(await Promise.all(scans.map(contentOf))).toEqual([
    ['first.txt', '1'],
    ['empty.txt', ''],
  ]);
  expect(rest).toEqual({ kept: '/kept.png', none: null, keptScans: ['/scan.png'] });
});

test('typed line breaks are read as LF, and stored ones stay as they are', async ({ page, open }) => {
  const stored = { typed: '', unix: '\nOne\nTwo\n', windows: 'One\r\nTwo' };
  const post = await open(stored, { typed: { isLong: true }, unix: { isLong: true }, windows: { isLong: true } });
  for (const key of ['a', 'Enter', 'Enter', 'b']) await input(page, 'typed').press(key);
  expect(await post()).toEqual({ ...stored, typed: 'a\n\nb' });
});

test('what a select does not list stays through a post', async ({ page, open }) => {
  const stored = { gone: 'x', owner: 9, blank: '', tags: ['x', 'a'] };
  const post = await open(stored, {
    gone: { listed: ['a', 'b'] },
    owner: { listed: [1, 2] },
    blank: { listed: ['a', 'b'] },
    tags: { listed: ['a', 'c'], multiple: true },
  });
  await page.getByRole('option', { name: 'c' }).click();
  const values = await post();
  expect({ ...values, tags: values.tags.toSorted() }).toEqual({ ...stored, tags: ['c', 'x'] });
});

test.describe('a stored choice is posted once', () => {
  async function openRetired(page, serve, it) {
    let posted;
    const url = serve(({ formData }) => {
      if (formData) posted = formData.getAll('it');
      return formData ? { redirect: '/elsewhere' } : { page: 'Retired', values: { it } };
    });
    await visit(page, url);
    return () => navigate(page, () => button(page, 'Save').click()).then(() => posted.toSorted());
  }

  for (const [where, stored] of [
    ['its option is enabled', 'a'],
    ['its option is disabled', 'b'],
    ['its option is in a disabled group', 'c'],
    ['it is one of several, of each kind and unlisted', ['a', 'b', 'c', 'x']],
  ]) {
    test(`where ${where}`, async ({ page, serve }) => {
      const post = await openRetired(page, serve, stored);
      expect(await post()).toEqual([stored].flat());
    });
  }

  test('and not at all where the user has left its disabled option', async ({ page, serve }) => {
    const post = await openRetired(page, serve, 'b');
    await input(page, 'it').press('a');
    await expect.poll(() => valuesOf(page)).toEqual({ it: 'a' });
    expect(await post()).toEqual(['a']);
  });
});

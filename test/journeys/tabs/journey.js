// Two tabs and an idle visitor on one record and one storage. The ledger has what each user has last typed.
import { cleanup, fireEvent, render } from '@testing-library/react';
import { settle } from '../../support/react';
import { createTab, installLocks } from '../../support/tabs';
import { Editor, PARTS } from './App';
import { createServer } from './server';

const pass = (milliseconds) => settle(() => jest.advanceTimersByTimeAsync(milliseconds));

/** What a user sees of a part. A hidden card is in the ledger, and must be back when it shows. */
const visible = ({ text, isGift, card, rows }) => ({ text, isGift, card: isGift ? (card ?? '') : undefined, rows });
const asTyped = ({ rows, ...rest }) => ({ ...rest, rows: rows.map(({ name }) => name) });

function createUser(part, world) {
  const { server, settings } = world;
  const inTab = createTab();
  const user = { part, ledger: asTyped(server.versions[0][part]), hasSeen: server.versions[0] };
  let view;
  const all = (selector) => [...view.container.querySelectorAll(selector)];
  const inputs = (label) => all(`[aria-label=${label}]`);
  const draw = (record) => (
    <Editor {...{ part, record, settings }} send={(patch) => server.send(user, patch)} onError={world.onError} />
  );
  const act = (work) => inTab(() => settle(work));

  return Object.assign(user, {
    inputs,
    inTab,
    conflicts: () => all('output')[0].textContent,
    read: () => ({
      text: inputs('text')[0].value,
      isGift: inputs('isGift')[0].checked,
      card: inputs('card')[0]?.value,
      rows: inputs('row').map(({ value }) => value),
    }),
    async type(input, value) {
      await act(() => fireEvent.change(input, { target: { value } }));
      await act(() => fireEvent.blur(input));
    },
    async toggle() {
      await act(() => fireEvent.click(inputs('isGift')[0]));
      await act(() => fireEvent.blur(inputs('isGift')[0]));
    },
    press: (name, index = 0) => act(() => fireEvent.click(all(`[name=${name}]`)[index])),
    save: () => act(() => fireEvent.submit(all('form')[0])),
    refetch: () => act(() => view.rerender(draw((user.hasSeen = server.versions.at(-1))))),
    async open(cached) {
      await inTab(async () => {
        view = render(draw(cached ?? server.versions.at(-1)));
        await settle();
      });
      if (cached) await pass(settings.cacheFor);
      await user.refetch();
    },
    close: () => act(() => view.unmount()),
  });
}

const ownRequests = (user, { server }) => server.requests.filter(({ tab }) => tab === user);

export const STEPS = {
  async type(user, world) {
    await user.type(user.inputs('text')[0], (user.ledger.text += ` ${world.newWord()}`));
  },
  erase: (user) => user.type(user.inputs('text')[0], (user.ledger.text = '')),
  typeBack: (user) => user.type(user.inputs('text')[0], (user.ledger.text = user.hasSeen[user.part].text)),
  async typeCard(user, world) {
    if (user.ledger.isGift) await user.type(user.inputs('card')[0], (user.ledger.card = world.newWord()));
  },
  async hideAndShow(user, _, { choice }) {
    const ways = ['toggle toggle', 'toggle undo', 'toggle toggle undo redo', 'toggle toggle undo toggle'];
    for (const name of ways[choice % ways.length].split(' '))
      await (name === 'toggle' ? user.toggle() : user.press(name));
  },
  async addRow(user, world) {
    await user.press('add');
    user.ledger.rows.push(world.newWord());
    await user.type(user.inputs('row').at(-1), user.ledger.rows.at(-1));
  },
  async removeRow(user, _, { choice }) {
    const index = choice % user.ledger.rows.length;
    if (user.ledger.rows.splice(index, 1).length) await user.press('remove', index);
  },
  save: (user) => user.save(),
  refetch: (user) => user.refetch(),
  async endRequest(user, world, { choice }) {
    const [request] = ownRequests(user, world);
    // Without AutoSave, a request that has thrown is not expected to be stored.
    const how = ['answered', 'failed', world.settings.autosaves ? 'lost' : 'answered'][choice % 3];
    if (request) await user.inTab(() => settle(() => world.server.end(request, how)));
  },
  async reload(user, world, { choice }) {
    const { server } = world;
    const cached = [undefined, { id: 7 }, server.versions[0], server.versions.at(-2)][choice % 4];
    await user.close();
    for (const request of ownRequests(user, world)) server.hangUp(request, choice < 6);
    await user.open(cached);
  },
  async visit(_, world) {
    await world.visitor?.close();
    world.visitor = world.visitor ? undefined : createUser('left', world);
    await world.visitor?.open();
  },
};

async function answerAll(user, world) {
  while (ownRequests(user, world).length) await STEPS.endRequest(user, world, { choice: 0 });
}

function expectLedger(user) {
  expect({ ...user.read(), conflicts: user.conflicts() }).toEqual({ ...visible(user.ledger), conflicts: '' });
}

export async function runJourney(settings, steps) {
  jest.useFakeTimers();
  localStorage.clear();
  const locks = installLocks();
  const [server, errors] = [createServer(), []];
  let count = 0;
  const world = { settings, server, newWord: () => `w${++count}`, onError: (error) => errors.push(error) };
  const users = PARTS.map((part) => createUser(part, world));
  try {
    for (const user of users) await user.open();
    for (const step of steps) {
      const user = users[step.tab];
      await STEPS[step.name](user, world, step);
      // Only the tab that has acted can have a draft due, and it is written with that tab's sessionStorage.
      await user.inTab(() => pass(450));
      users.forEach(expectLedger);
    }
    for (const user of users) {
      await user.save();
      await answerAll(user, world);
      await user.save();
      await answerAll(user, world);
    }
    for (const { part, ledger } of users) expect(asTyped(server.versions.at(-1)[part])).toEqual(ledger);
    await settle(cleanup);
    expect([errors, Object.keys(localStorage)]).toEqual([[], []]);
  } finally {
    await settle(cleanup);
    locks.uninstall();
    jest.clearAllTimers();
  }
}

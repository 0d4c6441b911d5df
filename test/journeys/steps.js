// The steps of a journey. Each has a weight, arbitraries for its arguments, and `run`. One that cannot apply does nothing.
import fc from 'fast-check';
import { NAMES, TITLES } from './notes';
import * as user from './user';

const at = fc.nat(11);
const pick = (items, index) => items[index % items.length];

export const STEPS = {
  type: {
    weight: 6,
    args: { at },
    run: (world, { at }) => user.typeToken(world, pick(world.page.inputs(), at)),
  },
  /** The last input is that of the newest row, whose id is the likeliest to be on its way. */
  typeInLast: { weight: 3, run: (world) => user.typeToken(world, world.page.inputs().at(-1)) },
  makeMistake: {
    weight: 1,
    args: { at },
    run: (world, { at }) => user.makeMistake(world, pick(world.page.inputs(), at)),
  },
  mend: { weight: 1, run: user.mendMistakes },
  addRow: {
    weight: 4,
    args: { name: fc.constantFrom(null, ...NAMES) },
    run: (world, { name }) => user.addRow(world, name),
  },
  removeRow: {
    weight: 2,
    args: { at },
    async run(world, { at }) {
      const { rows } = world.page.read();
      if (rows.length) await user.removeRow(world, at % rows.length);
    },
  },
  open: {
    weight: 5,
    args: { at },
    run: (world, { at }) => user.open(world, Number(pick(world.page.buttons('open'), at).value)),
  },
  /** Opens the note that was open before, which chance alone would seldom do in time. */
  goBack: { weight: 2, run: (world) => user.open(world, world.lastOpenId) },
  openBlank: { weight: 1, run: (world) => user.open(world, undefined) },
  create: {
    weight: 3,
    args: { title: fc.constantFrom('', ...TITLES) },
    async run(world, { title }) {
      await user.open(world, undefined);
      await user.beginNote(world, title);
    },
  },
  reload: { weight: 3, args: { storesUpdates: fc.boolean() }, run: user.reload },
  answer: {
    weight: 3,
    args: { at },
    run: ({ server }, { at }) => server.requests.length && server.answer(pick(server.requests, at)),
  },
  fail: {
    weight: 3,
    args: { at },
    run: ({ server }, { at }) => server.requests.length && server.fail(pick(server.requests, at)),
  },
  goOffline: {
    weight: 1,
    run({ server, log }) {
      log('Go offline');
      server.isReachable = false;
    },
  },
  goOnline: {
    weight: 1,
    run({ server, page, log }) {
      log('Go online');
      server.isReachable = true;
      return page.fire('online');
    },
  },
};

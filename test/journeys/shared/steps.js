// The steps of a journey. Each has a weight, arbitraries for its arguments, and `run`. One that cannot apply does nothing.
import fc from 'fast-check';
import * as colleague from './colleague';
import { FATES } from './network';
import { describeVersion, textsOf } from './notes';
import * as user from './user';

const at = fc.nat(11);
const pick = (items, index) => items[index % items.length];
const otherId = ({ page }) => (page.openId() === 1 ? 2 : 1);

/** `push` sends the result to the store at once, `later` puts it on its way, and `no` tells nobody. */
const theirStep = (weight, write) => ({
  weight,
  args: { at, tells: fc.constantFrom('no', 'push', 'later'), isElsewhere: fc.constantFrom(false, false, false, true) },
  async run(world, { at, tells, isElsewhere }) {
    const id = isElsewhere && world.settings.leavesNotes ? otherId(world) : world.page.openId();
    write(world, world.server.note(id), at);
    if (tells === 'push') await user.deliver(world, world.server.note(id));
    if (tells === 'later') world.network.refetches.push(world.server.note(id));
  },
});

const requestStep = (weight, args, act) => ({
  weight,
  args: { at, ...args },
  run: ({ network }, { at, ...rest }) => network.requests.length && act(network, pick(network.requests, at), rest),
});

export const EDITING = {
  type: { weight: 6, args: { at }, run: (world, { at }) => user.type(world, at % world.page.inputs().length) },
  /** The last input is that of the newest row, whose id is the likeliest to be on its way. */
  typeInLast: { weight: 3, run: (world) => user.type(world, world.page.inputs().length - 1) },
  addRow: { weight: 4, run: user.addRow },
  removeRow: {
    weight: 2,
    args: { at },
    async run(world, { at }) {
      const { rows } = world.page.read();
      if (rows.length) await user.removeRow(world, at % rows.length);
    },
  },
  resolve: {
    weight: 4,
    args: { at, side: fc.constantFrom('mine', 'theirs') },
    async run(world, { at, side }) {
      const { length } = user.conflictsOn(world.page);
      if (length) await user.resolve(world, at % length, side);
    },
  },
  save: { weight: 1, run: user.save },

  theyType: theirStep(5, (world, note, at) => colleague.type(world, note, pick(textsOf(note), at))),
  theyTypeInLast: theirStep(2, (world, note) => colleague.type(world, note, textsOf(note).at(-1))),
  theyTypeTheSame: theirStep(1, (world, note) => note.id === world.page.openId() && colleague.typeTheSame(world, note)),
  theyAddRow: theirStep(2, (world, note, at) => colleague.addRow(world, note, at % (note.rows.length + 1))),
  theyRemoveRow: theirStep(
    2,
    (world, note, at) => note.rows.length && colleague.removeRow(world, note, pick(note.rows, at)),
  ),

  arrive: requestStep(2, {}, (network, request) => network.arrive(request)),
  answer: requestStep(3, {}, (network, request) => network.end(request, 'answered')),
  timeOut: requestStep(2, { fate: fc.constantFrom(...FATES.slice(1)) }, (network, request, { fate }) =>
    network.end(request, fate),
  ),
  straggle: { weight: 1, run: ({ network }) => network.letStragglersArrive() },
  refetch: { weight: 2, run: (world) => user.deliver(world, world.server.note(world.page.openId())) },
  /** A response that has been on its way since long ago, which chance alone would seldom arrange. */
  lateRefetch: {
    weight: 3,
    args: { at },
    run: (world, { at }) => user.deliver(world, pick(world.server.historyOf(world.page.openId()), at)),
  },
  beginRefetch: {
    weight: 2,
    run({ network, server, page, log }) {
      network.refetches.push(server.note(page.openId()));
      log(`A refetch reads ${describeVersion(network.refetches.at(-1))}`);
    },
  },
  endRefetch: {
    weight: 4,
    args: { at },
    async run(world, { at }) {
      const { refetches } = world.network;
      if (refetches.length) await user.deliver(world, refetches.splice(at % refetches.length, 1)[0]);
    },
  },
};

/** These end the undo history. */
export const LEAVING = {
  openOther: { weight: 4, run: (world) => user.open(world, otherId(world)) },
  reload: { weight: 1, args: { storesUpdates: fc.boolean() }, run: user.reload },
};

export const TRAVELLING = {
  undo: { weight: 4, run: (world) => user.travel(world, 'undo') },
  redo: { weight: 2, run: (world) => user.travel(world, 'redo') },
};

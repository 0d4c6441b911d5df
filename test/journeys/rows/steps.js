// The steps of a journey. Each has a weight and `run`. One that cannot apply does nothing.
import { moveRow } from 'keypath-form/core';
import { describeRow, mapLists, placesOf } from './board';
import { conflictsOf, resolve } from './conflicts';
import { doubtMovedRows, doubtRemovedRow, doubtRowRemovedMeanwhile, doubtTouchedRow } from './doubts';

const pick = (items, index) => items[index % items.length];
const inserted = (rows, to, row) => rows.toSpliced(to % (rows.length + 1), 0, row);

/** Nobody touches a row that they see twice, since the ledger could not say which of the two was meant. */
function pickPlace({ ledger }, board, { at, isNewest }) {
  const places = placesOf(board).filter(({ row }) => ledger.placesIn(board, ledger.accountOf(row)).length === 1);
  // The newest row is the likeliest to have its id on the way.
  const newest = places.find(({ row }) => ledger.accountOf(row) === ledger.accounts.at(-1));
  return (isNewest && newest) || pick(places, at);
}

const onMyRow = (weight, act) => ({
  weight,
  run(world, args) {
    const place = pickPlace(world, world.app.form.value, args);
    if (place) act(world, place, args);
  },
});

/** They always work on the server's newest revision. `change` gives the board to store. */
const onTheirRow = (weight, change) => ({
  weight,
  run(world, args) {
    const { board } = world.server.latest();
    const place = pickPlace(world, board, args);
    if (!place) return;
    world.server.write(change(world, board, place, args));
    doubtMovedRows(world);
    if (args.isPushed) deliver(world);
  },
});

const without = (board, row) => mapLists(board, (rows) => rows.filter((other) => other !== row));

export function deliver({ app, server, log }, revision = server.latest()) {
  log(`The store gets @${revision.number}`);
  app.receive(revision);
}

/** A save sends my side of a conflict, so the user has to decide first. */
export function save(world) {
  if (world.request || conflictsOf(world).length) return;
  world.log('I save');
  world.app.save();
}

export const STEPS = {
  add: {
    weight: 6,
    run(world, { list, to, ...value }) {
      const row = world.newRow('me', list, value);
      world.log(`I add ${describeRow(row)} to ${list}`);
      world.app.form.field(list).insert(to % (world.app.form.value[list].length + 1), row);
    },
  },
  type: onMyRow(6, ({ app, ledger, newValue, log }, { list, index, row }, { key, to }) => {
    const value = newValue(key, to);
    log(`I set the ${key} of ${describeRow(row)} to ${JSON.stringify(value)}`);
    ledger.type('me', row, key, value);
    app.form.setValue([list, index, key], value);
  }),
  remove: onMyRow(1, (world, { list, index, row }) => {
    world.log(`I remove ${describeRow(row)}`);
    world.ledger.remove('me', row);
    doubtRowRemovedMeanwhile(world, row);
    for (const [keypath, { theirs }] of conflictsOf(world)) {
      if (keypath.startsWith(`${list}.${index}.`)) world.ledger.giveUp({ [keypath.split('.')[2]]: theirs });
    }
    world.app.form.field(list).remove(index);
  }),
  move: onMyRow(1, ({ app: { form }, ledger, log }, { list: from, index, row }, { list, to }) => {
    log(`I move ${describeRow(row)} ${list === from ? 'within' : 'to'} ${list}`);
    if (list === from) return form.field(list).move(index, to % form.value[list].length);
    ledger.move('me', row, list);
    moveRow(form.field([from, index]), form.field(list), to % (form.value[list].length + 1));
  }),
  resolve: {
    weight: 2,
    run: (world, { at, side }) => conflictsOf(world).length && resolve(world, pick(conflictsOf(world), at), side),
  },
  check: { weight: 1, run: ({ app, log }) => (log('I call validateAll'), app.form.validateAll()) },
  save: { weight: 7, run: save },

  theyAdd: {
    weight: 4,
    run(world, { list, to, isPushed, ...value }) {
      const { board } = world.server.latest();
      const row = world.newRow('them', list, value);
      world.log(`They add ${describeRow(row)} to ${list}`);
      world.server.write({ ...board, [list]: inserted(board[list], to, row) }, list);
      if (isPushed) deliver(world);
    },
  },
  theyType: onTheirRow(2, (world, board, { list, index, row }, { key, to }) => {
    const value = world.newValue(key, to);
    world.log(`They set the ${key} of ${describeRow(row)} to ${JSON.stringify(value)}`);
    doubtTouchedRow(world, row);
    world.ledger.type('them', row, key, value);
    return { ...board, [list]: board[list].with(index, { ...row, [key]: value }) };
  }),
  theyRemove: onTheirRow(1, (world, board, { row }) => {
    world.log(`They remove ${describeRow(row)}`);
    doubtTouchedRow(world, row);
    doubtRemovedRow(world, row);
    world.ledger.remove('them', row);
    return without(board, row);
  }),
  theyMove: onTheirRow(2, (world, board, { list: from, row }, { list, to }) => {
    world.log(`They move ${describeRow(row)} ${list === from ? 'within' : 'to'} ${list}`);
    if (list !== from) {
      doubtTouchedRow(world, row);
      world.ledger.move('them', row, list);
    }
    const rest = without(board, row);
    return { ...rest, [list]: inserted(rest[list], to, row) };
  }),

  arrive: { weight: 3, run: (world) => world.arrive() },
  answer: { weight: 4, run: (world) => world.answer() },
  fail: { weight: 2, run: (world) => world.fail() },
  refetch: { weight: 2, run: (world) => deliver(world) },
  /** A channel that tells of each revision in turn, and may be behind. */
  nextEvent: { weight: 2, run: (world) => deliver(world, world.server.revisions[world.app.inStore.number + 1]) },
};

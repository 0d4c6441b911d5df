// What the user does on the page, and what reaches the page's store. Each edit goes into the ledger as well.
import { describeNote } from '../notes';
import { loadPage } from '../page';
import { idle } from '../tasks';
import { App } from './App';
import { append, describeVersion, nameOf, textsOf, wordsOf } from './notes';

const ledgerOf = ({ ledgers, page }) => ledgers.get(page.openId());

export const conflictsOn = (page) => page.buttons('mine').map(({ value }) => JSON.parse(value));

export function describePage(page) {
  const conflicts = conflictsOn(page).map(({ keypath }) => `, a conflict at ${keypath}`);
  const unsaved = page.unsaved().map((line) => `, unsaved ${line}`);
  return [describeNote({ ...page.read(), id: page.openId() }), ...conflicts, ...unsaved].join('');
}

export async function type(world, index) {
  const { page, log } = world;
  const text = textsOf(page.read())[index];
  const word = world.newWord('me');
  log(`I type "${word}" in ${text.place}`);
  ledgerOf(world).type('me', word, text);
  await page.edit(page.inputs()[index], (value) => append(value, word));
}

export async function addRow(world) {
  const [button] = world.page.buttons('add');
  button.value = world.newWord('me');
  world.log(`I add row ${button.value}`);
  ledgerOf(world).addRow('me', { name: button.value, amount: '' });
  await world.page.click(button);
}

export async function removeRow(world, index) {
  const { page, log } = world;
  const row = page.read().rows[index];
  const inRow = conflictsOn(page).filter(({ keypath }) => keypath.startsWith(`rows.${index}.`));
  log(`I remove row ${nameOf(row)}`);
  ledgerOf(world).removeMine(
    row,
    inRow.flatMap(({ theirs }) => wordsOf(theirs)),
  );
  await page.click(page.buttons('remove')[index]);
}

export async function resolve(world, index, side) {
  const { page, log, complain, misled } = world;
  const conflict = conflictsOn(page)[index];
  const described = JSON.stringify(conflict);
  log(`I choose ${side} in ${described}`);
  if (!ledgerOf(world).hasCause(conflict) && !misled.has(page.openId())) complain(`They did not cause ${described}.`);
  ledgerOf(world).resolve(conflict, side);
  await page.click(page.buttons(side)[index]);
}

export async function save({ page, log }) {
  const [button] = page.buttons('save');
  if (!button) return;
  log('I press Save');
  await page.click(button);
}

export async function travel(world, direction) {
  const { page, log, complain } = world;
  const [button] = page.buttons(direction);
  if (!button) return;
  // Leaving a field may change its text, which is not the undo's doing.
  button.focus();
  await idle();
  const before = page.read();
  await page.click(button);
  log(`I ${direction}, to ${describePage(page)}`);
  for (const word of ledgerOf(world).travel(direction, before, page.read())) {
    complain(`The ${direction} took their "${word}".`);
  }
}

export async function deliver(world, note) {
  if (world.mustStoreDrop(note)) return;
  world.log(`The store gets ${describeVersion(note)}`);
  world.heard.push(note);
  const before = describePage(world.page);
  world.page.store.receive(note);
  await idle();
  const mustBeDropped = world.isStale(note, world.exchanged) && !world.misled.has(note.id);
  const after = describePage(world.page);
  if (mustBeDropped && after !== before) world.complain(`A stale note has changed the page to ${after}.`);
}

export async function open(world, id) {
  const { page, log } = world;
  if (id === page.openId()) return;
  log(`I open note ${id}`);
  // A form that opens a note afresh has only the store's word for it.
  if (world.isStale(page.store.getState().notes.get(id))) world.misled.add(id);
  world.sentVersions.clear();
  await page.click(page.buttons('open').find(({ value }) => Number(value) === id));
}

export async function load(world, id) {
  world.heard.push(...world.server.notes());
  world.sentVersions.clear();
  world.page = loadPage(world, id, App);
  await world.clock.pass(0);
}

export async function reload(world, { storesUpdates }) {
  const { page, network, log } = world;
  log('I reload');
  await page.fire('pagehide');
  page.close();
  network.hangUp({ storesUpdates });
  await load(world, page.openId());
}

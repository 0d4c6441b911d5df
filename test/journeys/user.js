// What the user does on the page. Each edit goes into the ledger as well.
import { AMOUNT, MISTAKE, describeNote, isFinalId } from './notes';
import { loadPage } from './page';

const labelOf = (input) => input.getAttribute('aria-label');
const append = (text) => (value) => (value ? `${value} ${text}` : text);

function look({ page, log }) {
  const conflicts = page.buttons('mine').map((button) => `, a conflict at ${button.textContent}`);
  const unsaved = page.unsaved().map((line) => `, unsaved ${line}`);
  log(`  the page shows ${describeNote({ ...page.read(), id: page.openId() })}${[...conflicts, ...unsaved].join('')}`);
}

/** A stored note is the one that was opened, whatever the form shows. A new one is known by what it shows. */
export function accountOnPage({ page, server, ledger }) {
  const id = page.openId();
  return ledger.accountOf(isFinalId(id) ? server.notes().find((note) => note.id === id) : page.read());
}

async function write(world, account, input, text) {
  const { page, ledger, log } = world;
  const label = labelOf(input);
  const index = Math.floor(page.inputs().indexOf(input) / 2) - 1;
  const row = page.read().rows[index];
  log(`Type "${text}" in the ${label}${row ? ` of row ${index + 1}` : ''} of ${account.name}`);
  if (row) {
    // A row that was just added has no name yet, and is not in the ledger.
    if (row.name) ledger.removeRow(account, row);
    ledger.addRow(account, { ...row, [label]: append(text)(row[label]) });
  } else {
    ledger.addText(account, label, text);
  }
  await page.edit(input, append(text));
}

/** Gives a blank note a token, by which it can be told from the others, and perhaps a title that others have too. */
export async function beginNote(world, title) {
  const known = accountOnPage(world);
  if (known) return known;
  const account = world.ledger.openAccount();
  if (title) await write(world, account, world.page.inputs()[0], title);
  await write(world, account, world.page.inputs()[1], world.ledger.newToken(account));
  return account;
}

export async function typeToken(world, input) {
  const account = accountOnPage(world) ?? world.ledger.openAccount();
  await write(world, account, input, world.ledger.newToken(account));
}

export async function makeMistake(world, input) {
  await beginNote(world);
  if (!input.value) await typeToken(world, input);
  world.log(`Make the ${labelOf(input)} "${input.value}" invalid`);
  await world.page.edit(input, (value) => value + MISTAKE);
}

export async function mendMistakes({ page, log }) {
  for (const input of page.inputs().filter(({ value }) => value.includes(MISTAKE))) {
    log(`Mend the ${labelOf(input)} "${input.value}"`);
    await page.edit(input, (value) => value.replaceAll(MISTAKE, ''));
  }
}

/** Without a `name`, the row gets a token. */
export async function addRow(world, name) {
  const { page, ledger, log } = world;
  const account = await beginNote(world);
  log(`Add a row to ${account.name}`);
  await page.click(page.buttons('add')[0]);
  const { name: shown, amount } = page.read().rows.at(-1) ?? {};
  if (shown !== '' || amount !== AMOUNT) throw new Error('The row that was added is not on the page.');
  await write(world, account, page.inputs().at(-2), name ?? ledger.newToken(account));
}

export async function removeRow(world, index) {
  const { page, ledger, log } = world;
  const account = await beginNote(world);
  log(`Remove row ${index + 1} of ${account.name}`);
  ledger.removeRow(account, page.read().rows[index]);
  await page.click(page.buttons('remove')[index]);
}

export async function keepMine({ page, log }) {
  for (let left = page.buttons('mine').length; left && page.buttons('mine').length; left--) {
    const [button] = page.buttons('mine');
    log(`Keep mine at ${button.textContent}`);
    await page.click(button);
  }
}

/** Without an `id`, opens a blank note. */
export async function open(world, id) {
  const { page, log } = world;
  if (id === page.openId()) return;
  log(id === undefined ? 'Open a blank note' : `Open note ${id}`);
  if (isFinalId(page.openId())) world.lastOpenId = page.openId();
  await page.click(id === undefined ? page.buttons('new')[0] : page.buttons('open').find(({ value }) => +value === id));
  look(world);
}

export async function load(world, id) {
  world.page = loadPage(world, id);
  await world.clock.pass(0);
  look(world);
}

export async function reload(world, { storesUpdates }) {
  const { page, server, drafts, log } = world;
  const id = page.openId();
  log('Reload');
  await page.fire('pagehide');
  page.close();
  for (const note of server.hangUp({ storesUpdates })) world.changedUnheard.add(note.id);
  log(`  the drafts are under [${[...drafts.keys()].join(', ')}]`);
  await load(world, isFinalId(id) ? id : undefined);
}

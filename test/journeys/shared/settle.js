// The end of every journey: the colleague has gone, the network is sound, and the user decides what is left.
import { describeNote } from '../notes';
import { textsOf } from './notes';
import * as user from './user';

const MAX_CLICKS = 200;

async function resolveAll(world) {
  for (let count = 0; count < MAX_CLICKS; count++) {
    await world.clock.runOut();
    if (!user.conflictsOn(world.page).length) return;
    await user.resolve(world, 0, world.settings.lastSide);
  }
  throw new Error('The conflicts never end.');
}

async function finishNote(world, id) {
  const { page, server, complain } = world;
  await user.open(world, id);
  await resolveAll(world);
  await user.deliver(world, server.note(id));
  await resolveAll(world);
  const [shown, stored] = [page.read(), server.note(id)].map((note) => JSON.stringify(textsOf(note)));
  if (shown !== stored) complain(`The page is left with ${describeNote(page.read())}.`);
}

export async function settle(world) {
  const { network, page, server, clock } = world;
  world.log('-- Settling --');
  network.fates = [];
  await clock.runOut();
  network.letStragglersArrive();
  await page.fire('online');
  await clock.runOut();
  for (const note of network.refetches.splice(0)) await user.deliver(world, note);
  await finishNote(world, page.openId());
  if (world.settings.leavesNotes) for (const { id } of server.notes()) await finishNote(world, id);
  for (const line of page.unsaved()) world.complain(`Note ${line} is left unsaved.`);
}

export async function undoAll(world) {
  const { page, ledgers } = world;
  world.log('-- Undoing --');
  for (let count = 0; page.buttons('undo').length; count++) {
    if (count === MAX_CLICKS) throw new Error('The history never ends.');
    await user.travel(world, 'undo');
  }
  ledgers.get(page.openId()).expectAllUndone();
  await finishNote(world, page.openId());
}

// The end of every journey: the network is up, and the user goes through all the notes and mends what is invalid.
import { STEPS } from './steps';
import * as user from './user';

const MAX_NEW_NOTES = 50;

async function finishNote(world) {
  await user.mendMistakes(world);
  // Any other conflict has no cause, and is left to hold up its note's save.
  if (world.changedUnheard.has(world.page.openId())) await user.keepMine(world);
  await world.clock.runOut();
}

/** Each blank note restores one draft, so the first that stays blank shows that none is left. */
async function finishNewNotes(world) {
  for (let count = 0; count < MAX_NEW_NOTES; count++) {
    await user.open(world, 1);
    await user.open(world, undefined);
    if (!user.accountOnPage(world)) return;
    await finishNote(world);
  }
  throw new Error('Blank notes never stop restoring drafts.');
}

export async function settle(world) {
  world.log('-- Settling --');
  await world.clock.runOut();
  world.server.failures = [];
  await STEPS.goOnline.run(world);
  await world.clock.runOut();
  await finishNote(world);
  await finishNewNotes(world);
  // Nothing reopens a note without an id, so an invalid one can be mended only from its draft, on the next page.
  if (world.page.unsaved().includes('new: invalid')) {
    await user.reload(world, { storesUpdates: false });
    await finishNote(world);
    await finishNewNotes(world);
  }
  for (const { id } of world.server.notes()) {
    await user.open(world, id);
    await finishNote(world);
  }
}

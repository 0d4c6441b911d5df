// The user decides a conflict, and so gives up the other side. A conflict needs a cause, or a form could excuse any
// loss by calling it one.
export const conflictsOf = ({ app }) => Object.entries(app.form.state.conflicts.toJS());

/** Each of these enters the choice in the ledger, and says whether the conflict had a cause. */
function decideValue({ ledger }, { row, key, mine, theirs }, side) {
  ledger.giveUp({ [key]: side === 'mine' ? theirs : mine });
  return ledger.isTheirs({ [key]: theirs }) || isDoubtful(ledger.accountOf(row));
}

function decideRow({ ledger }, { row, theirs }, side) {
  const account = ledger.accountOf(row);
  if (side === 'mine') account.mayReturn = true;
  ledger.giveUp(side === 'mine' ? { ...theirs } : row);
  return (!theirs && account.removedBy.has('them')) || isDoubtful(account);
}

function decideRowsIRemoved({ ledger, app }, { theirs }, side) {
  const isGone = (account) => account.removedBy.has('me') && !ledger.placesIn(app.form.value, account).length;
  const rows = theirs.filter((row) => isGone(ledger.accountOf(row)));
  for (const row of rows) {
    if (side === 'mine') ledger.giveUp(row);
    else ledger.accountOf(row).mayReturn = true;
  }
  const hasCause = (row) => ledger.isTheirs(row) || isDoubtful(ledger.accountOf(row));
  return rows.some(hasCause) || theirs.some((row) => ledger.accountOf(row).mayBeTwice);
}

const isDoubtful = ({ mayBeTwice, mayClash }) => mayBeTwice || mayClash;

export function resolve(world, [keypath, { mine, theirs }], side) {
  const { form } = world.app;
  const [list, index, key] = keypath.split('.');
  const decide = key ? decideValue : index ? decideRow : decideRowsIRemoved;
  const described = `${keypath} ${JSON.stringify({ mine, theirs })}`;
  world.log(`I choose ${side} at ${described}`);
  const hasCause = decide(world, { row: form.value[list][index], key, mine, theirs }, side);
  if (!hasCause) world.complain(`They did not cause a conflict: ${described}.`);
  form.resolveConflict(keypath, side);
}

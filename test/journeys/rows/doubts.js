// Where the data cannot tell what has happened to a row. A doubt excuses a row that shows twice, or a needless
// conflict, and never a loss.
import { WAYS } from './app';
import { placesOf, tokensOf } from './board';

const contentOf = ({ row }) => JSON.stringify(row);

/** Each row that they have moved to another List, and that is not otherwise as the form may last have seen it. */
export function doubtMovedRows({ server, ledger, merged }) {
  const unmerged = server.revisions.slice(merged.number);
  for (const account of ledger.accounts.filter(({ lists }) => lists.has('them'))) {
    const places = unmerged.flatMap(({ board }) => ledger.placesIn(board, account));
    const differ = (read) => new Set(places.map(read)).size > 1;
    if (differ(({ list }) => list) && differ(contentOf)) account.mayBeTwice = true;
  }
}

/** They change a row of mine before the form has had its id. Only the answer to a submit is sure to come first. */
export function doubtTouchedRow({ ledger, merged, settings, request }, row) {
  const account = ledger.accountOf(row);
  if (!account.isSentWithoutId || ledger.placesIn(merged.board, account).length) return;
  const { submits, marks } = WAYS[settings.way];
  if (submits && marks && request?.response?.isStored) request.touched.push(account);
  else account.mayBeTwice = true;
}

/** Without a version, a store that never showed a row has no way to show that it is gone. */
export function doubtRemovedRow({ delivered, ledger, settings }, row) {
  const account = ledger.accountOf(row);
  if (!settings.isVersioned && !ledger.placesIn(delivered.board, account).length) account.mayReturn = true;
}

/**
 * Without a check, a store that is quicker than the answer shows a new row beside mine. Whoever removes mine may have
 * meant only that double, so the stored row stays.
 */
export function doubtRowRemovedMeanwhile({ ledger, request, settings }, row) {
  const { submits, checks } = WAYS[settings.way];
  if (request && !submits && !checks && row.id === undefined) ledger.accountOf(row).mayReturn = true;
}

/** A request was stored, and the form may learn of it from the store and not from `markSaved`. */
export function doubtUnansweredRows({ server, ledger, settings }, { sent, response, touched }, isLost) {
  const { isVersioned, tidies, way } = settings;
  const { submits, checks } = WAYS[way];
  // Without a version, a request that failed and shows in the store may be the store's own copy.
  const isUnknown = isLost && (submits ? !isVersioned : !checks);
  const before = server.revisions[response.revision.number - 1].board;
  for (const { row } of placesOf(sent)) {
    const account = ledger.accountOf(row);
    const [old] = ledger.placesIn(before, account);
    if (isUnknown && !old) account.mayBeTwice = true;
    if ((isUnknown || tidies) && `${tokensOf(row)}` !== `${tokensOf(old?.row ?? {})}`) account.mayClash = true;
  }
  for (const account of touched) account.mayBeTwice = true;
}

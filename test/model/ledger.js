// An account of what has left the form, and of what the server had whenever the store spoke. It says what a delivery
// may make of `clean`, and knows nothing of how the form tells its own saves from other people's.
import assert from 'node:assert/strict';
import {
  FIELDS,
  PAYEE_FIELDS,
  ROW_FIELDS,
  getIn,
  isEqual,
  isSame,
  isStoredId,
  isTemporaryId,
  orderOf,
  rowOf,
} from './reference.js';

/** The places of `data` that hold a value. Each has a name, and reads any version that has its row or its payee. */
function placesOf(data) {
  const inRecord = (keypath) => [keypath, (version) => [getIn(version, keypath)]];
  const inPayee = (keypath) => [
    `${keypath} of ${data.payee.id}`,
    (version) => version.payee.id === data.payee.id && [getIn(version, keypath)],
  ];
  const inRow = (row) => (key) => [
    `the ${key} of ${row.tag}`,
    (version) => rowOf(version, row) && [rowOf(version, row)[key]],
  ];
  return [
    ...['id', ...FIELDS, 'words', 'payee.id'].map(inRecord),
    ...PAYEE_FIELDS.map(inPayee),
    ...data.rows.flatMap((row) => ['id', ...ROW_FIELDS].map(inRow(row))),
  ];
}

/** A row that I have deleted and saved comes back if the source has news of it. */
const presenceOf = (row) => [
  `the presence of ${row.tag}`,
  (version) => [!!rowOf(version, row)],
  (version) => [rowOf(version, row)],
];

const agree = (first, second) => !!first && !!second && isSame(first, second);

export function createLedger(first) {
  /** Each is `{ values, clean }`: a request, the store's copy of it or its answer, and what that was a change of. */
  let sent = [];
  let checked = [];
  let seen = first;
  let latest = { shown: first, stored: first };

  /** A change that I sent, or any value that I sent in a row that the store shows only now. */
  const isMine = (read, value) =>
    sent.some(({ values, clean }) => agree(read(values), value) && !(read(seen) && agree(read(clean), value)));

  function assertPlace([name, read, readNews = read], before, after, server) {
    const [old, now, shown] = [before, after, latest.shown].map(read);
    const [keeps, follows] = [agree(now, old), agree(now, shown)];
    if (!shown) return assert(keeps, `clean: ${name} has changed, though the source does not have it`);
    if (!old) return assert(follows, `clean: ${name} is not what the source has`);
    if (isMine(read, shown)) {
      // Someone else may have stored the same, or my request may have arrived after all.
      // Only the store can give a temporary id, but that must not replace the server's.
      const isTrue = agree(read(latest.stored), shown) || (isTemporaryId(shown[0]) && !isStoredId(old[0]));
      return assert(keeps || (follows && isTrue), `clean: ${name} has taken a value that the server does not have`);
    }
    if (agree(readNews(seen), readNews(latest.shown))) {
      return assert(keeps, `clean: ${name} has changed, though the source repeats itself`);
    }
    // To take back its copy of my request is no news either, and nor is what my save has overwritten since.
    const isRollback = sent.some(({ values, clean }) => isSame(read(values), read(seen)) && agree(read(clean), shown));
    const isOverwritten = agree(read(server), old);
    assert(follows || (keeps && (isRollback || isOverwritten)), `clean: what they stored in ${name} is missing`);
  }

  return {
    send: (values, clean) => sent.push({ values, clean }),
    check: (values) => checked.push(values),
    publish: (shown, stored) => (latest = { shown, stored }),

    /** Whether the store has spoken, and whether it has said anything new, since the form last listened. */
    hasDelivery: () => latest.shown !== seen,
    hasNews: () => !isEqual(latest.shown, seen),

    /** What passed a check may have been sent by hand, so it is no one else's when it comes back. */
    wasChecked: (keypath, value) => checked.some((values) => valuesAt(values, keypath).some((it) => isSame(it, value))),

    /** `clean` has gone from `before` to `after` by the store's latest word. */
    assertDelivered(before, after, server) {
      const { shown, stored } = latest;
      const rows = [before, after, shown].flatMap((version) => version.rows);
      for (const place of [...rows.map(presenceOf), ...placesOf(after)]) assertPlace(place, before, after, server);
      const hasSentOrder = sent.some(({ values, clean }) => !isEqual(orderOf(values), orderOf(clean)));
      if (!hasSentOrder) assert.deepEqual(orderOf(after), orderOf(shown), 'clean: the order is wrong');
      seen = shown;
      // With all three agreed, no request has left a trace that could come back.
      if (isEqual(after, shown) && isEqual(shown, stored)) sent = [];
    },

    startAgain() {
      [sent, checked, seen] = [[], [], latest.shown];
    },
  };
}

/** The values at `keypath`, in any row. */
const valuesAt = (values, keypath) => {
  const [, key] = keypath.match(/^rows\.\d+\.(.+)/) ?? [];
  return key ? values.rows.map((row) => row[key]) : [getIn(values, keypath)];
};

// A server that takes patches, and remembers each version for the caches.
import { PARTS } from './App';

const PART = { text: 'stored', isGift: true, card: 'love', rows: [{ id: 1, name: 'first' }] };

export function createServer() {
  const versions = [{ id: 7, version: 1, left: PART, right: PART }];
  const requests = [];
  let lastId = 1;

  function store(patch) {
    const next = { ...versions.at(-1), version: versions.length + 1 };
    for (const name of PARTS.filter((each) => patch[each])) {
      const part = { ...next[name], ...patch[name] };
      next[name] = { ...part, rows: part.rows.map((row) => ({ ...row, id: row.id ?? ++lastId })) };
    }
    versions.push(next);
    return next;
  }

  return {
    versions,
    requests,
    send: (tab, patch) => new Promise((resolve, reject) => requests.push({ tab, patch, resolve, reject })),

    /** A page that has closed hears of no answer. */
    hangUp(request, isStored) {
      requests.splice(requests.indexOf(request), 1);
      if (isStored) store(request.patch);
    },

    /** `how` is `'answered'`, `'lost'` for one that is stored and not answered, or `'failed'`. */
    end(request, how) {
      requests.splice(requests.indexOf(request), 1);
      const stored = how !== 'failed' && store(request.patch);
      if (how === 'answered') request.resolve(stored);
      else request.reject(new Error('No answer'));
    },
  };
}

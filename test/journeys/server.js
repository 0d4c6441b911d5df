// A server that takes its time, gives ids to notes and rows, and stores nothing of a request that fails.
import { FIRST_NOTES, describeNote, isFinalId } from './notes';

const OFFLINE_LATENCY = 10;

export function createServer({ latency, failures, log }) {
  const notes = new Map(FIRST_NOTES.map((note) => [note.id, note]));
  // Each note counts its own rows, so that different notes have equal row ids.
  const lastRowIds = new Map(FIRST_NOTES.map((note) => [note.id, note.rows.length]));
  const requests = [];

  function store(sent) {
    const id = isFinalId(sent.id) ? sent.id : notes.size + 1;
    let lastRowId = lastRowIds.get(id) ?? 0;
    const rows = sent.rows.map((row) => (isFinalId(row.id) ? row : { ...row, id: ++lastRowId }));
    const stored = { ...sent, id, rows };
    lastRowIds.set(id, lastRowId);
    notes.set(id, stored);
    log(`  the server stores ${describeNote(stored)}`);
    return stored;
  }

  function end(request) {
    clearTimeout(request.timer);
    requests.splice(requests.indexOf(request), 1);
  }

  const server = {
    isReachable: true,
    /** For each of the next requests, whether it will fail. */
    failures: [...failures],
    /** Those that are out, oldest first. */
    requests,
    notes: () => [...notes.values()],

    save: (sent) =>
      new Promise((resolve, reject) => {
        log(`  the page sends ${describeNote(sent)}`);
        const request = { sent, resolve, reject, willFail: server.failures.shift() };
        request.timer = setTimeout(() => server.answer(request), server.isReachable ? latency : OFFLINE_LATENCY);
        requests.push(request);
      }),

    answer(request) {
      if (!server.isReachable || request.willFail) return server.fail(request);
      end(request);
      request.resolve(store(request.sent));
    },

    fail(request) {
      end(request);
      log(`  the request fails for ${describeNote(request.sent)}`);
      request.reject(new Error('The note could not be saved.'));
    },

    /**
     * The page has gone, and hears no answer. Returns the notes that were stored all the same. No create is among
     * them, since only an id made by the client could keep the next page from sending it again.
     */
    hangUp({ storesUpdates }) {
      const lost = [...requests];
      lost.forEach(end);
      const arrived = storesUpdates && server.isReachable ? lost : [];
      return arrived.filter(({ sent }) => isFinalId(sent.id)).map(({ sent }) => store(sent));
    },
  };
  return server;
}

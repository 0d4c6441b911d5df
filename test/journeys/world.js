// Everything that outlives a page: the server, the browser's storage, the ledger and the story so far.
import { stopClock } from './clock';
import { createLedger } from './ledger';
import { describeNote } from './notes';
import { createServer } from './server';

export function createWorld(settings) {
  const story = [];
  const complaints = [];
  const log = (line) => story.push(line);
  const complain = (line) => complaints.push(line);
  const ledger = createLedger();
  const server = createServer({ latency: settings.latency, failures: settings.failures, log });

  function send(note) {
    const isSameNote = ({ sent }) =>
      (note.id !== undefined && sent.id === note.id) || ledger.accountOf(sent) === ledger.accountOf(note);
    if (server.requests.some(isSameNote)) complain(`Two requests are out for ${describeNote(note)}.`);
    return server.save(note);
  }

  return {
    settings,
    story,
    log,
    complaints,
    complain,
    ledger,
    server,
    send,
    clock: stopClock(),
    drafts: new Map(),
    /** The ids of the notes that the server has changed without the page's hearing of it. */
    changedUnheard: new Set(),
    page: undefined,
    lastOpenId: undefined,
  };
}

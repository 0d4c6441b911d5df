// Everything that outlives a page: the server, the network, the browser's storage, the ledgers and the story so far.
import { stopClock } from '../clock';
import { createLedger } from './ledger';
import { createNetwork } from './network';
import { FIRST_NOTES } from './notes';
import { createServer } from './server';

export function createWorld(settings) {
  const story = [];
  const complaints = [];
  const log = (line) => story.push(line);
  const complain = (line) => complaints.push(line);
  const server = createServer({ versions: settings.versions, log });
  const network = createNetwork({ server, latency: settings.latency, fates: settings.fates, log });
  let lastWord = 0;

  const world = {
    settings,
    story,
    log,
    complaints,
    complain,
    server,
    network,
    ledgers: new Map(FIRST_NOTES.map((note) => [note.id, createLedger(note)])),
    clock: stopClock(),
    drafts: new Map(),
    page: undefined,
    /** The notes that have reached the page. */
    heard: [],
    /** The notes that the form is sure to have had: those it sent, and the answers to its saves. */
    exchanged: [],
    /** The versions of the open note that the form has sent since it was opened. */
    sentVersions: new Set(),
    /** The ids of the notes that were opened from a stale store, so that my own later writes pass for someone else's. */
    misled: new Set(),

    newWord: (writer) => `${writer === 'me' ? 'm' : 't'}${++lastWord}`,
    isStale: (note, others = world.heard) =>
      others.some((other) => other.id === note.id && server.writesBefore(other) > server.writesBefore(note)),

    /** An ETag has no order, so a stale one that the form has not had is the store's to drop. */
    mustStoreDrop(note) {
      const isKnown = note.id === world.page.openId() && world.sentVersions.has(note.version);
      return settings.versions === 'etags' && world.isStale(note) && !isKnown;
    },

    async send(note) {
      if (network.requests.some(({ sent }) => sent.id === note.id)) complain(`Two requests are out for ${note.id}.`);
      if (note.id === world.page.openId()) world.sentVersions.add(note.version);
      world.exchanged.push(note);
      const ledger = world.ledgers.get(note.id);
      const removals = ledger.removalsIn(note);
      try {
        const response = await network.put(note);
        world.heard.push(response.note);
        if (response.status === 200) world.exchanged.push(response.note);
        return response;
      } catch (error) {
        ledger.noteTimeout(removals);
        throw error;
      }
    },
  };
  return world;
}

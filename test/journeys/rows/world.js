// The server, the app, the one request that may be out between them, the ledger and the story so far.
import { WAYS, createApp } from './app';
import { DEFAULTS, createValues, describeBoard, placesOf } from './board';
import { doubtUnansweredRows } from './doubts';
import { createLedger } from './ledger';
import { createServer } from './server';

export function createWorld(settings) {
  const { submits, marks } = WAYS[settings.way];
  const story = [];
  const complaints = [];
  const log = (line) => story.push(line);
  const complain = (line) => complaints.push(line);
  const ledger = createLedger();
  const server = createServer(settings, log);
  const newValue = createValues();

  const world = {
    settings,
    story,
    log,
    complaints,
    complain,
    ledger,
    server,
    newValue,
    request: undefined,
    /** The newest revisions of the page and of its store when no request was out, which the form has not held back. */
    merged: undefined,
    delivered: undefined,
    /** What the last successful request sent, and what the form last showed, in words. */
    lastStored: undefined,
    shown: undefined,

    newRow(writer, list, { key, at }) {
      const row = { ...DEFAULTS, [key]: newValue(key, at) };
      ledger.add(writer, row, list);
      return row;
    },

    arrive() {
      const { request } = world;
      if (!request || request.response) return;
      request.response = server.put(request.sent, request.number);
      // Nothing holds a delivery back until the answer to a save by hand has come.
      if (request.response.isStored && !submits) doubtUnansweredRows(world, request, false);
    },

    answer() {
      if (!world.request) return;
      world.arrive();
      const { request } = world;
      const { isStored, revision } = request.response;
      world.request = undefined;
      log(`  the page gets ${isStored ? 'the answer' : 'a refusal'} @${revision.number}`);
      if (isStored) world.lastStored = describeBoard(request.sent);
      if (isStored && submits && !marks) doubtUnansweredRows(world, request, false);
      request.resolve(request.response);
    },

    fail() {
      const { request } = world;
      if (!request) return;
      world.request = undefined;
      log('  the request times out');
      if (request.response?.isStored) doubtUnansweredRows(world, request, true);
      request.reject(Object.assign(new Error('The request timed out.'), { code: 'network' }));
    },
  };

  const send = (sent, number) =>
    new Promise((resolve, reject) => {
      log(`  the page sends, on @${number}, ${describeBoard(sent)}`);
      for (const { row } of placesOf(sent)) if (!row.id) ledger.accountOf(row).isSentWithoutId = true;
      world.request = { sent, number, resolve, reject, touched: [] };
    });

  const firstRows = (list) => settings[list].map((value) => world.newRow('them', list, value));
  world.merged = world.delivered = server.write({ id: 1, todo: firstRows('todo'), done: firstRows('done') });
  world.app = createApp({ settings, first: world.merged, send, complain });
  return world;
}

// The examples' HTTP API. Its data lives in memory, so a restart brings the samples back.
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkEmail, createAccount } from './accounts.js';
import { HttpError } from './http-error.js';
import { createImage, readImage } from './images.js';
import { patchInvoice } from './invoices.js';
import { createNote, deleteNote, listNotes } from './notes.js';
import { createOrder } from './orders.js';
import { patchRecord, readRecord, watchRecord } from './records.js';
import { createSampleData } from './sample-data.js';
import { publishSurvey } from './surveys.js';

const LATENCY = { normal: 150, slow: 2000 };

const routes = [
  [/^GET \/accounts\/availability$/, checkEmail],
  [/^POST \/accounts$/, createAccount],
  [/^POST \/orders$/, createOrder],
  [/^GET \/notes$/, listNotes],
  [/^POST \/notes$/, createNote],
  [/^DELETE (\/notes\/[\w-]+)$/, deleteNote],
  [/^PATCH (\/invoices\/\d+)$/, patchInvoice],
  [/^POST (\/surveys\/\d+)\/publication$/, publishSurvey],
  [/^POST \/images$/, createImage],
  [/^GET (\/images\/\d+)$/, readImage],
  [/^GET (\/\w+\/[\w-]+)$/, readRecord],
  [/^PATCH (\/\w+\/[\w-]+)$/, patchRecord],
  [/^GET (\/\w+\/[\w-]+)\/events$/, watchRecord],
];

const sandboxes = new Map();

/** A request with an `X-Sandbox` header gets data of its own, which keeps the browser tests apart. */
function dataFor({ headers: { 'x-sandbox': name } }) {
  if (!sandboxes.has(name)) sandboxes.set(name, createSampleData());
  return sandboxes.get(name);
}

async function readBody(request) {
  const body = await json(request).catch(() => null);
  if (body?.constructor !== Object) throw new HttpError(400, 'The body must be a JSON object.');
  return body;
}

async function answer(request, response) {
  const { pathname, searchParams: query } = new URL(request.url, 'http://localhost');
  const line = `${request.method} ${pathname}`;
  const [pattern, handle] = routes.find(([pattern]) => pattern.test(line)) ?? [];
  if (!handle) throw new HttpError(404, `There is no ${line}.`);
  const body = ['GET', 'DELETE'].includes(request.method) ? undefined : await readBody(request);

  const { headers } = request;
  const condition = headers['x-api-condition'];
  await sleep(condition === 'slow' ? LATENCY.slow : LATENCY.normal);
  if (condition === 'failing') throw new HttpError(503, 'The server is unavailable.');

  return handle(dataFor(request), { path: pattern.exec(line)[1], query, headers, body, response });
}

export async function handleApiRequest(request, response) {
  const send = (status, body) =>
    response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));

  try {
    const result = await answer(request, response);
    if (!response.headersSent) send(200, result);
  } catch (error) {
    send(error.status ?? 500, { message: error.message, ...error.details });
  }
}

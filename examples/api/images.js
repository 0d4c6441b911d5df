import { HttpError } from './http-error.js';

const MAX_BYTES = 2_000_000;

export function createImage(data, { body }) {
  const [, type, base64] = /^data:(image\/(?:png|jpeg|gif|webp));base64,(.+)$/.exec(body.dataUrl) ?? [];
  if (!type) throw new HttpError(415, 'Choose a PNG, JPEG, GIF or WebP image.');
  const bytes = Buffer.from(base64, 'base64');
  if (bytes.length > MAX_BYTES) throw new HttpError(413, 'Choose an image of at most 2 MB.');

  const path = `/images/${++data.lastId}`;
  data.images.set(path, { type, bytes });
  return { url: `/api${path}` };
}

export function readImage({ images }, { path, response }) {
  if (!images.has(path)) throw new HttpError(404, `There is no ${path}.`);
  const { type, bytes } = images.get(path);
  response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(bytes);
}

// Plain WebDriver cannot run a script ahead of a page's own, so the browser gets its pages through a proxy that adds one.
import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { pipeline } from 'node:stream';
import { text } from 'node:stream/consumers';

/** An empty page that the proxy serves at every origin. */
export const BLANK_PATH = '/webkit-blank';

/** Each function in `scripts` runs at the start of each page. `origins` collects where pages have come from. */
export async function startProxy() {
  const scripts = [];
  const origins = new Set();

  const server = createServer((request, response) => {
    const url = new URL(request.url);
    if (url.hostname !== '127.0.0.1') return response.writeHead(403).end();
    if (url.pathname === BLANK_PATH) {
      return response.writeHead(200, { 'Content-Type': 'text/html' }).end('<link rel="icon" href="data:,">');
    }

    // A page has to come whole and as plain text, also where the browser has a copy with another test's scripts.
    const headers = { ...request.headers, 'accept-encoding': 'identity', connection: 'close' };
    if (headers.accept?.includes('text/html')) delete headers['if-none-match'];

    const fail = () => response.destroy();
    const onward = forward(url, { method: request.method, headers }, (answer) => {
      if (!answer.headers['content-type']?.startsWith('text/html')) {
        return pipeline(answer, response.writeHead(answer.statusCode, answer.headers), () => {});
      }
      origins.add(url.origin);
      delete answer.headers['content-length'];
      const added = `<script>${scripts.map((script) => `(${script})();`).join('')}</script>`;
      text(answer).then((html) => {
        // The encoding has to be declared near the start.
        const page = html.replace(/^(.*?<meta charset[^>]*>|<!doctype html>|)/is, (start) => start + added);
        response.writeHead(answer.statusCode, answer.headers).end(page);
      }, fail);
    });
    request.pipe(onward.on('error', fail));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    address: `127.0.0.1:${server.address().port}`,
    scripts,
    origins,
    close: () => server.close().closeAllConnections(),
  };
}

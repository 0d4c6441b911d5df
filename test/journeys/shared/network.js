// What lies between the page and the server. A request arrives at one time and is answered at another, or never.
import { describeVersion } from './notes';

/** What becomes of a request that no step interferes with. */
export const FATES = ['answered', 'lost', 'answer lost', 'arrives late'];

export function createNetwork({ server, latency, fates, log }) {
  const requests = [];
  const stragglers = [];

  function arrive(request) {
    request.response ??= server.put(request.sent);
  }

  function end(request, fate = request.fate) {
    request.timers.forEach(clearTimeout);
    requests.splice(requests.indexOf(request), 1);
    if (fate === 'answered' || fate === 'answer lost') arrive(request);
    if (fate === 'arrives late' && !request.response) stragglers.push(request);
    if (fate === 'answered') {
      log(`  the page gets ${request.response.status} ${describeVersion(request.response.note)}`);
      return request.resolve(request.response);
    }
    log('  the request times out');
    request.reject(Object.assign(new Error('The request timed out.'), { code: 'network' }));
  }

  const network = {
    fates: [...fates],
    /** The saves that the page is waiting for, oldest first. */
    requests,
    /** Notes that were read from the server, and have yet to reach the store. */
    refetches: [],
    arrive,
    end,
    letStragglersArrive: () => stragglers.splice(0).forEach(arrive),

    put: (sent) =>
      new Promise((resolve, reject) => {
        log(`  the page sends ${describeVersion(sent)}`);
        const request = { sent, resolve, reject, fate: network.fates.shift() ?? 'answered' };
        request.timers = [setTimeout(() => end(request), latency)];
        if (request.fate === 'answered' || request.fate === 'answer lost') {
          request.timers.push(setTimeout(() => arrive(request), latency / 2));
        }
        requests.push(request);
      }),

    /** The page has gone, and hears nothing more. */
    hangUp({ storesUpdates }) {
      const lost = [...stragglers.splice(0), ...requests.splice(0)];
      if (storesUpdates) lost.forEach(arrive);
      network.refetches.length = 0;
    },
  };
  return network;
}

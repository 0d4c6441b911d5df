/** The gallery sets `condition`, to show how each form copes with a bad day. */
export const network = { condition: 'normal' };

export class ApiError extends Error {
  status?: number;
  /** Messages by keypath, when the server refused particular fields. */
  errors?: Record<string, string>;
}

/** The server refused a write because someone else had saved first. */
export class StaleError<Data> extends Error {
  /** The record as the server has it now. */
  current: Data;

  constructor(message: string, current: Data) {
    super(message);
    this.current = current;
  }
}

/** A browser refuses `keepalive` requests above 64 KiB, counting all that are out. */
const KEEPALIVE_BYTES = 32_000;

type Init = RequestInit & { headers?: Record<string, string> };

async function request<Result>(method: string, path: string, body?: object, init?: Init): Promise<Result> {
  const json = JSON.stringify(body);
  const response = await fetch(`/api${path}`, {
    ...init,
    keepalive: init?.keepalive && new Blob([json]).size <= KEEPALIVE_BYTES,
    method,
    headers: { 'Content-Type': 'application/json', 'X-Api-Condition': network.condition, ...init?.headers },
    body: json,
  });
  const answer = await response.json();
  if (response.status === 412) throw new StaleError(answer.message, answer.current);
  if (!response.ok)
    throw Object.assign(new ApiError(answer.message), { status: response.status, errors: answer.errors });
  return answer;
}

export const api = {
  get: <Result>(path: string, signal?: AbortSignal) => request<Result>('GET', path, undefined, { signal }),
  post: <Result>(path: string, body: object, init?: Init) => request<Result>('POST', path, body, init),
  patch: <Result>(path: string, body: object, init?: Init) => request<Result>('PATCH', path, body, init),
  delete: <Result>(path: string) => request<Result>('DELETE', path),
  /** Hears of every save of a record, whoever makes it. Returns a function that stops. */
  follow<Result>(path: string, receive: (record: Result) => void) {
    const events = new EventSource(`/api${path}/events`);
    events.onmessage = ({ data }) => receive(JSON.parse(data));
    return () => events.close();
  },
};

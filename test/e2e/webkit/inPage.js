// Functions that are sent to the page as text, so each stands alone.

/**
 * Notes the events that plain WebDriver does not report. The notes are in `sessionStorage`, where they outlast a
 * navigation.
 */
export function noteEvents() {
  function note(event, type, text) {
    const notes = JSON.parse(sessionStorage.getItem('webkit-notes') ?? '[]');
    sessionStorage.setItem('webkit-notes', JSON.stringify([...notes, { event, type, text }]));
  }

  for (const method of ['debug', 'error', 'info', 'log', 'warn']) {
    console[method] = (...args) => note('console', method === 'warn' ? 'warning' : method, args.map(String).join(' '));
  }
  const noteError = (error) => note('pageerror', 'error', `${error}\n${error?.stack}`);
  addEventListener('error', ({ error, message }) => noteError(error ?? message));
  addEventListener('unhandledrejection', ({ reason }) => noteError(reason));

  // The driver agrees to leave a page without a word, so the question is read from the event that asked for it.
  let leaving;
  addEventListener('beforeunload', (event) => void (leaving = event));
  addEventListener('pagehide', () => {
    if (leaving?.defaultPrevented || leaving?.returnValue) note('dialog', 'beforeunload');
  });
}

/** Gives the result of `action` and takes the notes. JSON lacks `undefined` and `NaN`, so they are spelled out. */
export async function report(action) {
  const result = await action();
  const notes = location.protocol === 'http:' && sessionStorage.getItem('webkit-notes');
  if (notes) sessionStorage.removeItem('webkit-notes');
  const isLost = (value) => value === undefined || (typeof value === 'number' && !Number.isFinite(value));
  return JSON.stringify({ result, notes: JSON.parse(notes || '[]') }, (key, value) =>
    isLost(value) ? { spelled: String(value) } : value,
  );
}

/** Brings an element into view, and gives the point to click. */
export function aimAt(element) {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  // An unseen scrollbar covers the middle of a narrow option.
  return { x: Math.round(x + (element.localName === 'option' ? 2 : width / 2)), y: Math.round(y + height / 2) };
}

/** As in Playwright and Puppeteer, this takes no keys or clicks. */
export function selectValues(select, values) {
  for (const option of select.options) option.selected = values.includes(option.value);
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
}

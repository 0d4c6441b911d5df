// As much of Puppeteer's page as ../adapter/page.js uses, on top of plain WebDriver.
import { expect } from '@playwright/test';
import { aimAt, report, selectValues } from './inPage.js';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};

const keyDown = (key) => ({ type: 'keyDown', value: KEYS[key] ?? key });
const keyUp = (key) => ({ type: 'keyUp', value: KEYS[key] ?? key });
const keyPress = (key) => [keyDown(key), keyUp(key)];
const pointerMove = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });
const POINTER_DOWN = { type: 'pointerDown', button: 0 };
const POINTER_UP = { type: 'pointerUp', button: 0 };

function revive(key, value) {
  if (!value?.spelled) return value;
  return value.spelled === 'undefined' ? undefined : Number(value.spelled);
}

/** What a listener of each event gets. */
const PAYLOADS = {
  console: ({ type, text }) => ({ type: () => type, text: () => text }),
  pageerror: ({ text }) => ({ stack: text }),
  // There is no `dismiss`, since the driver has accepted already.
  dialog: ({ type }) => ({ type: () => type, accept: async () => {} }),
};

/** `send` sends a command to this tab. `events` is an emitter, and `scripts` are the proxy's. */
export function createTab({ send, events, scripts }) {
  const execute = (script, args = []) => send('POST', '/execute/sync', { script, args });
  const act = (type, actions) => send('POST', '/actions', { actions: [{ type, id: type, actions }] });

  /** `code` is a function or an expression. Events are heard of here, and nowhere else. */
  async function evaluate(code, ...args) {
    const action = typeof code === 'string' ? code : `(${code})(...arguments)`;
    const { result, notes } = JSON.parse(await execute(`return (${report})(() => ${action})`, args), revive);
    for (const note of notes) events.emit(note.event, PAYLOADS[note.event](note));
    return result;
  }

  const hearEvents = () => evaluate('null');

  async function leave(method, path, body) {
    await hearEvents();
    await send(method, path, body);
  }

  async function evaluateHandle(expression) {
    const element = await execute(`return ${expression}`);
    const path = `/element/${Object.values(element)[0]}`;
    return {
      evaluate: (code, ...args) => evaluate(code, element, ...args),
      select: (...values) => evaluate(selectValues, element, values),

      async click({ delay = 0 } = {}) {
        // Given an option to aim at, the driver takes the middle of its select.
        const { x, y } = await evaluate(aimAt, element);
        const pause = delay ? [{ type: 'pause', duration: delay }] : [];
        await act('pointer', [pointerMove(x, y), POINTER_DOWN, ...pause, POINTER_UP]);
      },

      async uploadFile(...paths) {
        if (paths.length) return send('POST', `${path}/value`, { text: paths.join('\n') });
        // As a canceled chooser does. The driver's own `clear` tells nobody.
        await send('POST', `${path}/clear`);
        await evaluate((input) => input.dispatchEvent(new Event('change', { bubbles: true })), element);
      },
    };
  }

  return {
    evaluate,
    evaluateHandle,
    hearEvents,
    on: (event, listener) => events.on(event, listener),
    goto: (url) => leave('POST', '/url', { url }),
    reload: () => leave('POST', '/refresh'),
    close: () => leave('DELETE', '/window'),
    // Any command switches to its tab.
    bringToFront: hearEvents,
    evaluateOnNewDocument: async (script) => void scripts.push(script),

    // A script fails if its document goes meanwhile, and is then tried in the next.
    waitForFunction: (check, { polling }, argument) =>
      expect(async () => {
        expect(await evaluate(`Boolean((${check})(arguments[0]))`, argument), String(check)).toBe(true);
      }).toPass({ intervals: [polling], timeout: 30_000 }),

    keyboard: {
      down: (key) => act('key', [keyDown(key)]),
      up: (key) => act('key', [keyUp(key)]),
      press: (key) => act('key', keyPress(key)),
      type: (text) => act('key', [...text].flatMap(keyPress)),
    },

    mouse: {
      move: (x, y) => act('pointer', [pointerMove(x, y)]),
      down: () => act('pointer', [POINTER_DOWN]),
      up: () => act('pointer', [POINTER_UP]),
    },
  };
}

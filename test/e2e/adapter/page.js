// As much of Playwright's page as the specs use, on top of a `tab`: Puppeteer's page in Firefox, and its likeness in
// WebKit. Keys and clicks are real ones.
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { expect, test } from '@playwright/test';

const ROLES = { alert: '[role=alert]', button: 'button', link: 'a[href]', option: 'option' };

export function adaptPage(tab, baseURL) {
  return {
    keyboard: tab.keyboard,
    mouse: tab.mouse,
    on: (event, listener) => tab.on(event, listener),
    goto: (url) => tab.goto(new URL(url, baseURL).href),
    reload: () => tab.reload(),
    close: (options) => tab.close(options),
    bringToFront: () => tab.bringToFront(),
    evaluate: (...args) => tab.evaluate(...args),
    addInitScript: (script) => tab.evaluateOnNewDocument(script),
    waitForFunction: (check, argument) => tab.waitForFunction(check, { polling: 20 }, argument),
    locator: (selector) => locate(tab, { selector }),
    getByLabel: (label) => locate(tab, { selector: `[aria-label=${JSON.stringify(label)}]` }),
    getByRole: (role, { name } = {}) => locate(tab, { selector: ROLES[role], text: name }),
  };
}

function findAll({ selector, text, limit }) {
  const all = [...document.querySelectorAll(selector)];
  return all.filter((element) => !text || element.textContent === text).slice(0, limit);
}

function locate(tab, query) {
  const found = `(${findAll})(${JSON.stringify(query)})`;
  const count = () => tab.evaluate(`${found}.length`);

  async function element() {
    if ((await count()) !== 1) await expect.poll(count, `one element for ${JSON.stringify(query)}`).toBe(1);
    return tab.evaluateHandle(`${found}[0]`);
  }

  const evaluate = async (...args) => (await element()).evaluate(...args);
  const focus = () => evaluate((element) => element.focus());
  const click = async (options) => (await element()).click(options);
  const selectText = () => focus().then(() => evaluate((element) => element.select()));

  async function setChecked(checked) {
    if ((await evaluate((element) => element.checked)) !== checked) await click();
  }

  return {
    count,
    evaluate,
    focus,
    click,
    selectText,
    first: () => locate(tab, { ...query, limit: 1 }),
    waitFor: element,
    blur: () => evaluate((element) => element.blur()),
    check: () => setChecked(true),
    uncheck: () => setChecked(false),
    press: (key) => focus().then(() => tab.keyboard.press(key)),
    pressSequentially: (text) => focus().then(() => tab.keyboard.type(text)),
    fill: (text) => selectText().then(() => (text ? tab.keyboard.type(text) : tab.keyboard.press('Delete'))),
    selectOption: async (values) => (await element()).select(...[values].flat()),

    async setInputFiles(files) {
      const paths = [];
      for (const { name, buffer } of [files].flat()) {
        const path = test.info().outputPath(name);
        await mkdir(dirname(path), { recursive: true });
        await writeFile(path, buffer);
        paths.push(path);
      }
      await (await element()).uploadFile(...paths);
    },
  };
}

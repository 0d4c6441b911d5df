// The main job in a page, and whatever takes another path through the code on an older React.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { mock } from 'node:test';
import React from 'react';
import * as main from 'keypath-form';
import * as core from 'keypath-form/core';
import { ClassEditor, EDITORS, experiment } from './editors.jsx';
import { show } from './page.jsx';
import { act } from './reactDom.js';
import { test } from './test.js';

const { Draft, ErrorSummary, FormInspector, LeaveGuard, useField, useForm } = main;
const REQUIRED = 'This field is required.';

async function doMainJob(Editor, html) {
  const put = mock.fn();
  const page = await show(<Editor experiment={experiment} put={put} />, html);
  assert(page.control('revert').disabled);

  await page.type('name', '');
  await page.click('save');
  assert.deepEqual(page.alerts(), [REQUIRED]);
  assert.equal(document.activeElement.name, 'name');
  assert.equal(document.getElementById(page.control('name').getAttribute('aria-describedby')).textContent, REQUIRED);
  assert.equal(put.mock.callCount(), 0);

  await page.type('name', 'Basket');
  assert.deepEqual(page.alerts(), []);
  await page.click('save');
  assert.deepEqual(put.mock.calls[0].arguments, [{ ...experiment, name: 'Basket' }]);
  assert(page.control('revert').disabled);

  await page.type('name', 'Cart');
  await page.type('variations.0.name', 'Blue');
  await page.click('revert');
  assert.equal(page.control('name').value, 'Basket');
  assert.equal(page.control('variations.0.name').value, 'Original');
  await page.close();
}

for (const [style, Editor] of Object.entries(EDITORS)) {
  test(`${style}: edit, fail, mend, save, revert`, () => doMainJob(Editor));

  test(`${style}: the same over a server's HTML`, () => doMainJob(Editor, readFileSync(`${style}.html`, 'utf8')));

  test(`${style}: an input's rule runs once, and counts only while the input is mounted`, async () => {
    const props = { experiment, put: mock.fn() };
    const rule = mock.fn(() => 'Write a note.');
    const page = await show(<Editor {...props} noteRule={rule} />);
    await page.click('save');
    assert.deepEqual(page.alerts(), ['Write a note.']);
    assert.equal(rule.mock.callCount(), 1);

    await page.update(<Editor {...props} />);
    await page.click('save');
    assert.equal(props.put.mock.callCount(), 1);

    await page.update(<Editor {...props} noteRule={rule} />);
    await page.click('save');
    assert.equal(rule.mock.callCount(), 2);
    assert.equal(props.put.mock.callCount(), 1);
    await page.close();
  });

  test(`${style}: new props merge with the edits, and another entity resets the form`, async () => {
    const page = await show(<Editor experiment={experiment} />);
    await page.type('name', 'Basket');
    await page.update(<Editor experiment={{ ...experiment, variations: [{ id: 1, name: 'Control' }] }} />);
    assert.equal(page.control('name').value, 'Basket');
    assert.equal(page.control('variations.0.name').value, 'Control');

    await page.update(<Editor experiment={{ ...experiment, id: 8, name: 'Search' }} />);
    assert.equal(page.control('name').value, 'Search');
    await page.close();
  });
}

test('a ref reaches the wrapped class', async () => {
  const ref = React.createRef();
  const page = await show(<ClassEditor experiment={experiment} ref={ref} />);
  assert(ref.current instanceof ClassEditor.WrappedComponent);
  await page.close();
});

test("an input that is given another field leaves the first one's rule behind, and not the next", async () => {
  const form = core.createForm({ initialState: { first: '', second: '' }, unmounted: 'check' });
  const Input = ({ name, getErrors }) => <input {...useField(form.field(name), { getErrors }).inputProps()} />;
  const page = await show(<Input name="first" getErrors={core.validators.required()} />);
  await page.update(<Input name="second" getErrors={() => undefined} />);
  await act(form.validateAll);
  assert.deepEqual([...form.state.errors.keys()], ['first']);
  await page.close();
});

test('both entry points share one core', () => {
  for (const [name, value] of Object.entries(core)) {
    // A bundler adds `default` to what it requires.
    if (name !== 'default') assert.equal(main[name], value, name);
  }
});

test('the components work on a form from the core entry', async () => {
  const create = () => core.createForm({ initialState: experiment, fields: { name: core.validators.required() } });
  function Editor({ shared }) {
    const { form } = useForm(shared);
    return (
      <>
        <input {...form.field('name').inputProps()} />
        <ErrorSummary form={form} />
        <LeaveGuard form={form} />
        <Draft form={form} storageKey="experiment" include={['name']} />
        <FormInspector form={form} />
      </>
    );
  }

  const form = create();
  const page = await show(<Editor shared={form} />);
  await page.type('name', ' ');
  await act(form.validateAll);
  assert.deepEqual(page.alerts(), [REQUIRED]);
  assert.equal(window.dispatchEvent(new window.Event('beforeunload', { cancelable: true })), false);

  await page.type('name', 'Basket');
  await page.close();
  const reopened = await show(<Editor shared={create()} />);
  assert.equal(reopened.control('name').value, 'Basket');
  await reopened.close();
});

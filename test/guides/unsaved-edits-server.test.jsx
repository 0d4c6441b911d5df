/** @jest-environment node */
import { createForm } from 'keypath-form';
import { renderToString } from 'react-dom/server';
import { samplesOf } from '../support/samples';

test('a draft in sessionStorage renders on a server, which has none', () => {
  delete globalThis.sessionStorage; // Node has one from version 25.
  const { TabDraft } = samplesOf('docs/guides/unsaved-edits.md')('TabDraft.jsx');
  expect(renderToString(<TabDraft form={createForm({ initialState: { title: '' } })} />)).toBe('');
});

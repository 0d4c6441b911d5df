import { fireEvent, render, screen } from '@testing-library/react';
import { Fragment, StrictMode, Suspense } from 'react';
import { TextEncoder } from 'node:util';
import { createForm } from 'keypath-form';
import { Page, item } from './fixtures/page';
import { Input, settle } from '../support/react';

let renderToString;

beforeAll(async () => {
  globalThis.TextEncoder ??= TextEncoder;
  ({ renderToString } = await import('react-dom/server.node'));
});

beforeEach(() => localStorage.clear());

async function hydrate(onServer, inBrowser = onServer) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(onServer);
  const served = { copy: container.cloneNode(true), inputs: [...container.querySelectorAll('input')] };
  const onRecoverableError = jest.fn();
  await settle(() => render(inBrowser, { container, hydrate: true, onRecoverableError }));
  expect(onRecoverableError.mock.calls.map(([error]) => error.message)).toEqual([]);
  for (const input of served.inputs) expect(input).toBeInTheDocument();
  return { container, served };
}

test.each([
  ['', Fragment],
  [' under StrictMode', StrictMode],
])('two forms hydrate%s to the same markup, with no warning', async (_, Mode) => {
  const { container, served } = await hydrate(
    <Mode>
      <Page item={item} />
      <Page item={item} />
    </Mode>,
  );
  expect(container).toEqual(served.copy);
  expect(new Set(served.inputs.map(({ id }) => id)).size).toBe(served.inputs.length);
});

test('a hydrated form takes edits, and has the rules of its inputs', async () => {
  const { container } = await hydrate(<Page item={item} />);
  fireEvent.change(screen.getByLabelText('Name'), { target: { value: 'Paper' } });
  expect(screen.getByRole('status')).toHaveTextContent('Paper');
  await settle(() => fireEvent.submit(container.firstChild));
  expect(container.querySelector('[name="tags.2"]')).toHaveFocus();
});

test('a named form that no owner connects has the same ids on both sides', async () => {
  const draw = () => <Input form={createForm({ name: 'search' }).field('query')} />;
  await hydrate(draw(), draw());
});

test.each([
  ['', 'div'],
  [' of the Suspense boundary that it shares with its input', Suspense],
])('a draft is restored after the hydration%s', async (_, Around) => {
  const { unmount } = render(<Page item={item} />);
  fireEvent.change(screen.getByLabelText('Name'), { target: { value: 'Paper' } });
  unmount();
  await hydrate(<Page item={item} Around={Around} />);
  expect(screen.getByLabelText('Name')).toHaveValue('Paper');
  expect(screen.getByRole('status')).toHaveTextContent('Paper');
});

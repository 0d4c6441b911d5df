// test/package also runs this guide on React 17, built with the webpack configuration in setup.md.
import { act, render } from '@testing-library/react';
import { Form, ReactorProvider, withForm } from 'keypath-form';
import { Store, toImmutable } from 'nuclear-js';
import { Provider, connect as connectRedux } from 'react-redux';
import { legacy_createStore as createStore } from 'redux';
import { alerts, append, button, guide, input } from './support';
import { press, renderForm, replace, settle, slowFetch, user } from './support';

const PROJECT = { id: 7, name: 'Garden', is_enabled: true, tags: ['green'] };

function load() {
  const fetch = slowFetch();
  const sample = guide('nuclear', { globals: { fetch } });
  const { reactor } = sample('flux.js');
  reactor.registerStores({ user: Store({ getInitialState: () => toImmutable({ name: 'Guest' }) }) });
  return {
    sample,
    fetch,
    reactor,
    stored: () => reactor.evaluateToJS(['project']),
    deliver: (news) => act(() => reactor.dispatch('RECEIVE_PROJECT', { ...PROJECT, ...news })),
  };
}

function open(name) {
  const app = load();
  const Editor = app.sample(name)[name];
  const page = <Editor />;
  render(name === 'SubmitEditor' ? <ReactorProvider reactor={app.reactor}>{page}</ReactorProvider> : page);
  return app;
}

describe.each([
  ['App', { id: 7, name: 'Orchard ' }],
  ['SubmitEditor', { ...PROJECT, name: 'Orchard ' }],
  ['ConnectedEditor', { ...PROJECT, name: 'Orchard ', edited_by: 'Guest' }],
])('%s', (name, request) => {
  test('checks, sends, and takes the answer; typing leaves the store alone', async () => {
    const { fetch, stored } = open(name);
    await replace('Name', '');
    await press(/^Save/);
    expect(alerts()).toEqual(['This field is required.']);

    await replace('Name', 'Orchard ');
    await press(/^Save/);
    expect(fetch.bodies()).toEqual([request]);
    expect(stored()).toEqual(PROJECT);
    await fetch.respond(200, { ...PROJECT, name: 'Orchard' });
    expect(stored().name).toBe('Orchard');
    expect(input('Name')).toHaveValue('Orchard');
    expect(button(/^Save/)).toBeDisabled();
  });

  test('keeps the edit through a failure, and what is typed during the next try', async () => {
    const { fetch } = open(name);
    await replace('Name', 'Orchard');
    await press(/^Save/);
    await fetch.respond(500);
    expect(alerts()).toEqual(['Could not save. Try again.']);

    await press(/^Save/);
    await append('Name', 's');
    await fetch.respond(200, { ...PROJECT, name: 'Orchard' });
    expect(alerts()).toEqual([]);
    expect(input('Name')).toHaveValue('Orchards');
    expect(button(/^Save/)).toBeEnabled();
  });

  test('sends one request for a double click', async () => {
    const { fetch } = open(name);
    await append('Name', 's');
    await user().dblClick(button(/^Save/));
    expect(fetch).toHaveBeenCalledTimes(1);
  });

  test('follows the store, and keeps an edit', async () => {
    const { deliver } = open(name);
    deliver({ name: 'Meadow' });
    await append('Name', 's');
    deliver({ name: 'Meadow', tags: ['wild'] });
    expect(input('Name')).toHaveValue('Meadows');
  });
});

test('submit focuses an invalid input, and sends one request for two clicks', async () => {
  const { fetch } = open('SubmitEditor');
  await replace('Name', '');
  await press('Save');
  expect(input('Name')).toHaveFocus();
  await append('Name', 'Orchard');
  await press('Save');
  await press('Saving…');
  expect(fetch).toHaveBeenCalledTimes(1);
});

test("the input's rule ends when it unmounts", async () => {
  const { NameInput } = load().sample('NameInput.jsx');
  const draw = (form, { isHidden }) => !isHidden && <NameInput form={form.field('name')} />;
  const { form, setProps } = renderForm({ initialState: { name: '' } }, draw);
  expect(await settle(() => form.validate())).toBe(false);
  await settle(() => setProps({ isHidden: true }));
  expect(await settle(() => form.validate())).toBe(true);
});

const options = { initialStateGetter: (props) => props.project };
const Names = ({ form, project }) => `class: ${Boolean(project)}, form: ${form.field('name').value}`;

test('with @Form on top, the class gets the props of connect and the form stays empty', () => {
  const { connect } = load().sample('connect.jsx');
  const Editor = Form(options)(connect(() => ({ project: ['project'] }))(Names));
  expect(render(<Editor />).container).toHaveTextContent('class: true, form: undefined');
});

test("React Redux's connect goes in the same place", () => {
  const store = createStore((project = PROJECT, action) => action.project ?? project);
  const Editor = connectRedux((project) => ({ project }))(withForm(options)(Names));
  const { container } = render(<Editor />, { wrapper: (props) => <Provider store={store} {...props} /> });
  act(() => void store.dispatch({ type: 'received', project: { ...PROJECT, name: 'Meadow' } }));
  expect(container).toHaveTextContent('class: true, form: Meadow');
});

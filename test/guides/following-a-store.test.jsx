import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, render } from '@testing-library/react';
import { alerts, append, button, expectWarning, guide, input } from './support';
import { press, renderForm, settle, slow, wait } from './support';

const PROJECT = { id: 1, name: 'Garden', city: 'York' };

describe('QueryEditor', () => {
  const { QueryEditor } = guide('following-a-store')('QueryEditor.jsx');

  beforeEach(() => jest.useFakeTimers());

  function mount() {
    const api = { load: slow(), save: slow() };
    const client = new QueryClient();
    const wrapper = (props) => <QueryClientProvider client={client} {...props} />;
    const { rerender } = render(<QueryEditor id={1} api={api} />, { wrapper });
    // The query tells its observers from a timer.
    return {
      api,
      client,
      show: (id) => rerender(<QueryEditor id={id} api={api} />),
      async refetch(news) {
        await settle(() => void client.invalidateQueries());
        await api.load.answer({ ...PROJECT, ...news });
        await wait(0);
      },
      async arrive(news) {
        await api.load.answer({ ...PROJECT, ...news });
        await wait(0);
      },
    };
  }

  async function openAndEdit() {
    const page = mount();
    await page.arrive();
    await append('Name', 's');
    return page;
  }

  test('is empty and disabled until the data arrives', async () => {
    const { arrive } = mount();
    expect(input('Name')).toHaveValue('');
    expect(input('Name')).toBeDisabled();
    await arrive();
    expect(input('Name')).toHaveValue('Garden');
    expect(input('Name')).toBeEnabled();
  });

  test('takes in a refetch, keeps the edit, and saves both', async () => {
    const { api, client, refetch } = await openAndEdit();
    await refetch({ city: 'Leeds' });
    expect(input('City')).toHaveValue('Leeds');
    await press('Save');
    const both = { id: 1, name: 'Gardens', city: 'Leeds' };
    expect(api.save.sent()).toEqual([both]);
    await api.save.answer(both);
    await wait(0);
    expect(client.getQueryData(['project', 1])).toEqual(both);
    expect(button('Save')).toBeDisabled();
  });

  test('a refetch that began before a save does not put the old text back', async () => {
    const { api, client, arrive } = await openAndEdit();
    await settle(() => void client.invalidateQueries());
    await press('Save');
    await api.save.answer({ ...PROJECT, name: 'Gardens' });
    await wait(0);
    await arrive();
    expect(input('Name')).toHaveValue('Gardens');
    await append('City', 'shire{Enter}');
    expect(api.save.sent()[1]).toEqual({ id: 1, name: 'Gardens', city: 'Yorkshire' });
  });

  test('a failed request is shown, and is not taken for a save', async () => {
    const { api } = await openAndEdit();
    await press('Save');
    await api.save.fail();
    await wait(0);
    expect(alerts()).toEqual(['Could not save. Try again.']);
    expect(button('Save')).toBeEnabled();
  });

  test('starts afresh with another record', async () => {
    const { show, arrive } = await openAndEdit();
    show(2);
    await arrive({ id: 2, name: 'Meadow' });
    expect(input('Name')).toHaveValue('Meadow');
    expect(button('Save')).toBeDisabled();
  });

  test.each([
    ['Keep mine', 'Gardens', false],
    ['Take theirs', 'Meadow', true],
  ])('a conflict disables Save until "%s"', async (choice, name, isClean) => {
    const { refetch } = await openAndEdit();
    await refetch({ name: 'Meadow' });
    expect(alerts()).toEqual([expect.stringContaining('Someone else has changed name to "Meadow".')]);
    expect(input('Name')).toHaveValue('Gardens');
    expect(button('Save')).toBeDisabled();
    await press(choice);
    expect(alerts()).toEqual([]);
    expect(input('Name')).toHaveValue(name);
    expect(button('Save').disabled).toBe(isClean);
  });
});

describe('a form on props', () => {
  function follow(record, options) {
    const initialStateGetter = (props) => props.record;
    const { form, setProps } = renderForm({ initialStateGetter, ...options }, undefined, { props: { record } });
    return { form, deliver: (next) => setProps({ record: next }) };
  }

  test('merges rows that have ids', () => {
    const [dig, sow] = ['Dig', 'Sow'].map((title, id) => ({ id, title }));
    const { form, deliver } = follow({ id: 1, tasks: [sow] });
    act(() => form.setValue('tasks.0.title', 'Sow peas'));
    deliver({ id: 1, tasks: [dig, sow] });
    expect(form.value.tasks).toEqual([dig, { ...sow, title: 'Sow peas' }]);
  });

  test('with versionKey, drops an answer from before its save', async () => {
    const saved = { ...PROJECT, name: 'Gardens', version: 2 };
    const onSubmit = (values, { form }) => form.markSaved({ stored: saved });
    const { form, deliver } = follow({ ...PROJECT, version: 1 }, { versionKey: 'version', onSubmit });
    act(() => form.setValue('name', 'Gardens'));
    await settle(form.submit);
    deliver(saved);
    deliver({ ...PROJECT, version: 1 });
    expect(form.value).toEqual(saved);
  });

  test('submits my value over a conflict', async () => {
    const { form, deliver } = follow(PROJECT, { onSubmit() {} });
    act(() => form.setValue('name', 'Mine'));
    deliver({ ...PROJECT, name: 'Theirs' });
    expect(await settle(form.submit)).toMatchObject({ status: 'succeeded', values: { name: 'Mine' } });
  });

  test.each([
    [undefined, 'Edited'],
    ['sku', 'Rake'],
  ])('with idKey %s, the next product is called %s', (idKey, name) => {
    const { form, deliver } = follow({ sku: 'a', name: 'Spade' }, { idKey });
    act(() => form.setValue('name', 'Edited'));
    deliver({ sku: 'b', name: 'Rake' });
    expect(form.value).toEqual({ sku: 'b', name });
    if (!idKey) expectWarning(/idKey/);
  });
});

describe('StoreEditor', () => {
  async function openAndEdit() {
    const sample = guide('following-a-store');
    const [{ StoreEditor }, { store }, save] = [sample('StoreEditor.jsx'), sample('store.js'), slow()];
    const deliver = (news) =>
      act(() => void store.dispatch({ type: 'projectReceived', project: { ...PROJECT, ...news } }));
    deliver();
    render(<StoreEditor id={1} save={save} />);
    await append('Name', 's');
    return { save, deliver, stored: () => store.getState().projects[1] };
  }

  test('follows the store, and writes to it only at a save', async () => {
    const { save, deliver, stored } = await openAndEdit();
    expect(stored()).toEqual(PROJECT);
    deliver({ city: 'Leeds' });
    await press('Save');
    expect(save.sent()).toEqual([{ id: 1, name: 'Gardens', city: 'Leeds' }]);
    await save.answer({ id: 1, name: 'Something else', city: 'Leeds' });
    expect(stored().name).toBe('Something else');
    expect(input('Name')).toHaveValue('Something else');
  });

  test('sends nothing until a conflict is settled', async () => {
    const { save, deliver } = await openAndEdit();
    deliver({ name: 'Meadow' });
    await append('Name', '{Enter}');
    expect(save).not.toHaveBeenCalled();
    await press('Keep mine');
    await press('Save');
    expect(save.sent()).toEqual([{ ...PROJECT, name: 'Gardens' }]);
  });

  test('keeps the edit when an optimistic update is rolled back', async () => {
    const { save, deliver } = await openAndEdit();
    await press('Save');
    deliver({ name: 'Gardens' });
    await save.fail();
    deliver();
    expect(input('Name')).toHaveValue('Gardens');
    expect(alerts()).toEqual(['Could not save. Try again.']);
  });
});

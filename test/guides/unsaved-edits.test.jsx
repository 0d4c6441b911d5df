import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { decimal, useForm } from 'keypath-form';
import { TextEncoder } from 'node:util';
import { StrictMode } from 'react';
import { Input } from '../support/react';
import { alerts, append, browserAsks, button, guide, input, press, renderForm, settle, user, wait } from './support';

describe('ArticlePage', () => {
  const { ArticlePage } = guide('unsaved-edits')('ArticlePage.jsx');
  const ARTICLE = { id: 1, title: 'Peas', summary: 'Short', password: '' };
  const stored = () => Object.values({ ...localStorage }).join();

  /** Closes the page, if there is one, and opens it again. */
  function visit({ userId = 5, ...news } = {}) {
    cleanup();
    const [article, save] = [{ ...ARTICLE, ...news }, jest.fn()];
    const page = (id) => <ArticlePage article={article} userId={id} save={save} />;
    const { rerender } = render(page(userId), { wrapper: StrictMode });
    return { save, signIn: (id) => settle(() => rerender(page(id))) };
  }

  beforeEach(async () => {
    jest.useFakeTimers();
    localStorage.clear();
    visit();
    expect(browserAsks()).toBe(false);
    await append('Title', ' and beans');
  });

  test('has the browser ask, and writes the draft shortly after typing', async () => {
    await wait(400);
    expect(stored()).toContain('Peas and beans');
    expect(browserAsks()).toBe(true);
  });

  test('writes it at once when the page goes away', () => {
    fireEvent(window, new Event('pagehide'));
    expect(stored()).toContain('Peas and beans');
  });

  test('brings back the edits, but not the password', async () => {
    await append('Password for readers', 'sesame');
    visit();
    expect(input('Title')).toHaveValue('Peas and beans');
    expect(input('Password for readers')).toHaveValue('');
    expect(button('Discard changes')).toBeEnabled();
    expect(stored()).not.toContain('sesame');
  });

  test.each([{ id: 2 }, { userId: 6 }])('keeps the draft from %j', (other) => {
    visit(other);
    expect(input('Title')).toHaveValue('Peas');
    visit();
    expect(input('Title')).toHaveValue('Peas and beans');
  });

  test.each(['Save', 'Discard changes'])('"%s" removes it, and ends the asking', async (name) => {
    await wait(400);
    await press(name);
    expect(stored()).toBe('');
    expect(browserAsks()).toBe(false);
  });

  test('keeps the edits from a user who signs in while the editor is open', async () => {
    const { signIn } = visit();
    await signIn(6);
    await wait(400);
    expect(input('Title')).toHaveValue('Peas');
    expect(Object.keys(localStorage)).toEqual(['article-5:1']);
    await signIn(5);
    expect(input('Title')).toHaveValue('Peas and beans');
  });

  test.each([
    ['Keep mine', 'Peas and beans'],
    ['Take theirs', 'Lentils'],
  ])('merges it with a record that has changed, and saves a clash only after "%s"', async (choice, title) => {
    const { save } = visit({ title: 'Lentils', summary: 'Long' });
    expect(alerts()).toEqual([expect.stringContaining('Someone else has changed title to "Lentils".')]);
    await append('Title', '{Enter}');
    await press('Save');
    expect(save).not.toHaveBeenCalled();
    await press(choice);
    await press('Save');
    expect(save.mock.calls).toEqual([[{ ...ARTICLE, title, summary: 'Long' }]]);
  });

  test('shows a clash that was not settled again after the next reload', async () => {
    visit({ title: 'Lentils' });
    await append('Summary', '!');
    await wait(400);
    visit({ title: 'Lentils' });
    expect(input('Title')).toHaveValue('Peas and beans');
    expect(button('Save')).toBeDisabled();
  });
});

test('a draft can go in sessionStorage, and keeps no file', async () => {
  const { TabDraft } = guide('unsaved-edits')('TabDraft.jsx');
  const draw = (form) => <TabDraft form={form} />;
  const open = () => renderForm({ initialState: { title: '', photo: null } }, draw);
  const { form, unmount } = open();
  await settle(() => form.setValue({ title: 'Peas', photo: new File([''], 'peas.png') }));
  unmount();
  expect(sessionStorage.getItem('post')).toContain('Peas');
  expect(open().form.value).toEqual({ title: 'Peas', photo: null });
});

describe('RouteGuard', () => {
  let Router, RouteGuard;

  beforeAll(async () => {
    globalThis.TextEncoder ??= TextEncoder;
    // jsdom has no `Request`, and the router only reads back what it gave to it.
    globalThis.Request ??= function Request(url, init) {
      return { url: String(url), method: 'GET', ...init };
    };
    Router = await import('react-router');
    ({ RouteGuard } = guide('unsaved-edits')('RouteGuard.jsx'));
  });

  function Editor() {
    const navigate = Router.useNavigate();
    const { form } = useForm({
      initialState: { price: null },
      onSubmit() {},
      onSubmitSuccess: () => navigate('/list'),
    });
    return (
      <form onSubmit={form.submit}>
        <Input form={form.field('price')} {...decimal({ locale: 'en' })} />
        <Router.Link to="/list">Back</Router.Link>
        <RouteGuard form={form} />
      </form>
    );
  }

  const goBack = () => user().click(screen.getByRole('link'));
  const hasLeft = () => Boolean(screen.queryByText('The list'));

  beforeEach(() => {
    const router = Router.createMemoryRouter([
      { path: '/', Component: Editor },
      { path: '/list', element: 'The list' },
    ]);
    render(<Router.RouterProvider router={router} />);
  });

  test('lets a clean form go', async () => {
    await goBack();
    await waitFor(() => expect(hasLeft()).toBe(true));
  });

  test.each(['5', 'five'])('asks after %j is typed', async (text) => {
    await append('price', text);
    await goBack();
    await press('Stay');
    expect(input('price')).toHaveValue(text);
    await goBack();
    await press('Leave');
    await waitFor(() => expect(hasLeft()).toBe(true));
  });

  test('lets onSubmitSuccess navigate', async () => {
    await append('price', '5{Enter}');
    await waitFor(() => expect(hasLeft()).toBe(true));
  });
});

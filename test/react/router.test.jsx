import { fireEvent, render, screen } from '@testing-library/react';
import { TextEncoder } from 'node:util';
import { decimal, useForm } from 'keypath-form';
import { Input, settle } from '../support/react';

let Router;

beforeAll(async () => {
  globalThis.TextEncoder ??= TextEncoder;
  // jsdom has no `Request`, and the router only reads back what it gave to it.
  globalThis.Request ??= function Request(url, init) {
    return { url: String(url), method: 'GET', ...init };
  };
  Router = await import('react-router');
});

function Editor() {
  const navigate = Router.useNavigate();
  const { form } = useForm({ initialState: { price: null }, onSubmit() {}, onSubmitSuccess: () => navigate('/list') });
  const blocker = Router.useBlocker(() => form.state.hasUnsavedInput);
  return (
    <form aria-label="Editor" onSubmit={form.submit}>
      <Input form={form.field('price')} {...decimal({ locale: 'en' })} />
      <Router.Link to="/list">Back</Router.Link>
      <output>{blocker.state}</output>
    </form>
  );
}

function openAndType(value) {
  const router = Router.createMemoryRouter([
    { path: '/', Component: Editor },
    { path: '/list', element: 'The list' },
  ]);
  render(<Router.RouterProvider router={router} />);
  fireEvent.change(screen.getByRole('textbox'), { target: { value } });
}

test.each(['5', 'five'])("React Router's blocker holds back a navigation after %j is typed", async (text) => {
  openAndType(text);
  await settle(() => fireEvent.click(screen.getByRole('link')));
  expect(screen.getByRole('status')).toHaveTextContent('blocked');
  expect(screen.getByRole('textbox')).toHaveValue(text);
});

test('it lets onSubmitSuccess navigate', async () => {
  openAndType('5');
  await settle(() => fireEvent.submit(screen.getByRole('form')));
  expect(screen.getByText('The list')).toBeInTheDocument();
});

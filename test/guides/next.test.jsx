// The guide's samples, with stand-ins for Next.js. `npm run test:next` drives the same code in the real thing.
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { readSubmission, validators } from 'keypath-form';
import React from 'react';
import { alerts, append, button, guide, input, press, renderForm, replace, settle, slow } from './support';

describe('ProductForm', () => {
  function open(product) {
    const [store, revalidatePath] = [slow(), jest.fn()];
    const sample = guide('next', { modules: { 'next/cache': { revalidatePath } }, globals: { store } });
    const { ProductForm } = sample('ProductForm.jsx');
    const { rerender } = render(<ProductForm product={product} />);
    const deliver = (next) => settle(() => rerender(<ProductForm product={next} />));
    return { sample, store, revalidatePath, deliver };
  }

  test('keeps an edit through a revalidation, and saves it', async () => {
    const { store, revalidatePath, deliver } = open({ id: 1, title: 'Ink', stock: 1 });
    expect(button('Save')).toBeDisabled();
    await append('Title', ' pot');
    await deliver({ id: 1, title: 'Ink', stock: 11 });
    await press('Save');
    expect(store.sent()).toEqual([{ id: 1, title: 'Ink pot' }]);
    await store.answer({ id: 1, title: 'Ink pot', stock: 11 });
    expect(revalidatePath).toHaveBeenCalled();
    expect(button('Save')).toBeDisabled();
  });

  test('creates a record, and then updates it', async () => {
    const { store } = open({ title: '' });
    await append('Title', 'Ink{Enter}');
    await store.answer({ id: 3, title: 'Ink' });
    await append('Title', ' pot{Enter}');
    expect(store.sent()).toEqual([{ title: 'Ink' }, { id: 3, title: 'Ink pot' }]);
  });

  test("the action's refusal is one that setErrors takes", async () => {
    const { sample, store } = open({ title: '' });
    const { errors } = await sample('actions.ts').saveProduct({ title: '' });
    const { form } = renderForm({ initialState: { title: '' } }, () => null);
    await settle(() => form.setErrors(errors));
    expect(form.getErrors('title').details.message).toBe('Enter a title.');
    expect(store).not.toHaveBeenCalled();
  });
});

test('GuardedLink asks only about unsaved input', async () => {
  const Link = ({ onNavigate, children }) => <button onClick={onNavigate}>{children}</button>;
  const confirm = jest.fn().mockReturnValueOnce(false).mockReturnValueOnce(true);
  const { GuardedLink } = guide('next', { modules: { 'next/link': Link }, globals: { confirm } })('GuardedLink.jsx');
  const { form } = renderForm({ initialState: { title: '' } }, (form) => <GuardedLink form={form} href="/" />);
  const leaves = () => fireEvent.click(screen.getByRole('button'));
  expect(leaves()).toBe(true);
  await settle(() => form.setValue('title', 'Ink'));
  expect([leaves(), leaves()]).toEqual([false, true]);
  expect(confirm).toHaveBeenCalledTimes(2);
});

describe('useActionForm', () => {
  const options = { initialState: { email: '' }, fields: { email: validators.email() } };

  function open(send, modules) {
    const sample = guide('next', { modules });
    const [{ useActionForm }, { TextInput }] = [sample('useActionForm.js'), sample('TextInput.jsx')];
    const page = {};
    function Contact() {
      const { form, formProps } = useActionForm(send, options);
      page.form = form;
      return (
        <form {...formProps}>
          <TextInput form={form.field('email')} label="Email" />
          <button>Send</button>
        </form>
      );
    }
    render(<Contact />);
    return page;
  }

  test('with useActionState, checks, shows a refusal, and empties the form after a success', async () => {
    const send = jest.fn((_, formData) => readSubmission(formData, options));
    send.mockResolvedValueOnce({ status: 'invalid', values: {}, errors: { email: 'Blocked.' } });
    open(send);
    await append('Email', 'ada{Enter}');
    expect(send).not.toHaveBeenCalled();
    await append('Email', '@example.org{Enter}');
    await waitFor(() => expect(alerts()).toEqual(['Blocked.']));
    await replace('Email', 'bo@example.org{Enter}');
    await waitFor(() => expect(input('Email')).toHaveValue(''));
  });

  test('starts from a refused post, as unsaved input', () => {
    const refused = { status: 'invalid', values: { email: 'ada' }, errors: { email: 'Blocked.' } };
    const react = { ...React, useActionState: () => [refused, '/contact', false], useEffect() {} };
    const { form } = open(null, { react });
    expect(input('Email')).toHaveValue('ada');
    expect(alerts()).toEqual(['Blocked.']);
    expect(form.state.hasUnsavedInput).toBe(true);
  });
});

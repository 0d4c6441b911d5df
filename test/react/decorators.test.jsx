import { fireEvent, render, screen } from '@testing-library/react';
import { Component, StrictMode, createRef } from 'react';
import ts from 'typescript';
import { createForm } from 'keypath-form';
import { load, readFixture, withBabel } from './compile';

const withTypeScript = (options) =>
  ts.transpileModule(readFixture('decorated.jsx'), {
    fileName: 'decorated.tsx',
    compilerOptions: { module: 'commonjs', target: 'es2022', jsx: 'react-jsx', ...options },
  }).outputText;

const withDecorators = (version, targets) =>
  withBabel('decorated.jsx', [['@babel/plugin-proposal-decorators', { version }]], targets);

const compilers = {
  'TypeScript, legacy': () => withTypeScript({ experimentalDecorators: true }),
  'TypeScript, standard': () => withTypeScript(),
  'TypeScript, standard, before class fields': () => withTypeScript({ target: 'es2019' }),
  'Babel, legacy': () => withDecorators('legacy'),
  'Babel, legacy, before classes': () => withDecorators('legacy', { ie: '11' }),
  'Babel, standard': () => withDecorators('2023-11'),
  'Babel, standard, before class fields': () => withDecorators('2023-11', { node: '10' }),
};

describe.each(Object.keys(compilers))('compiled by %s', (compiler) => {
  let Editor, Guarded, NameInput, Stacked, Theme;
  beforeAll(() => void ({ Editor, Guarded, NameInput, Stacked, Theme } = load(compilers[compiler]())), 60_000);

  const type = (value) => fireEvent.change(screen.getByLabelText('Name'), { target: { value } });

  test('the editor refuses invalid data and saves valid data', () => {
    const onSave = jest.fn();
    render(<Editor experiment={{ id: 7, name: 'Checkout' }} onSave={onSave} />);
    type('');
    fireEvent.click(screen.getByText('Save'));
    expect(screen.getByRole('alert')).toHaveTextContent('Name is missing.');
    expect(onSave).not.toHaveBeenCalled();

    type('Basket');
    fireEvent.click(screen.getByText('Save'));
    expect(onSave.mock.calls).toEqual([[{ id: 7, name: 'Basket' }]]);
  });

  test('defaultProps reach the class and the getter', () => {
    render(<Editor title={undefined} />);
    expect(screen.getByRole('heading')).toHaveTextContent('Edit');
    expect(screen.getByLabelText('Name')).toHaveValue('Untitled');
    expect(NameInput.defaultProps).toEqual({ label: 'Name' });
  });

  test('statics can be read from outside, from inside, and on the wrapped class', () => {
    render(<Editor />);
    expect(Editor.linkTo(7)).toBe('/experiments/7');
    expect(Editor.WrappedComponent.linkTo(7)).toBe('/experiments/7');
    expect(screen.getByText('Back')).toHaveAttribute('href', '/experiments');
    expect(screen.getByLabelText('Name')).toHaveAttribute('maxlength', '40');
  });

  test('contextType works', () => {
    render(
      <Theme.Provider value="dark">
        <Editor />
      </Theme.Provider>,
    );
    expect(screen.getByRole('heading')).toHaveClass('dark');
    expect(screen.getByLabelText('Name')).toHaveClass('dark');
  });

  test('getDerivedStateFromProps sees the injected props', () => {
    render(<Editor />);
    type('Basket');
    expect(screen.getByRole('heading')).toHaveTextContent('Edit*');
  });

  test('a decorated class can be an error boundary', () => {
    function Broken() {
      throw new Error('Broken');
    }
    render(
      <Guarded title="Preview">
        <Broken />
      </Guarded>,
      { onCaughtError() {} },
    );
    expect(screen.getByText('Preview failed')).toBeVisible();
  });

  test('a ref gets the instance, and null at the unmount', () => {
    const [editor, input] = [createRef(), createRef()];
    const { unmount } = render(
      <>
        <Editor ref={editor} />
        <NameInput ref={input} form={createForm().field('name')} />
      </>,
    );
    expect(editor.current).toBeInstanceOf(Editor.WrappedComponent);
    expect(input.current).toBeInstanceOf(NameInput.WrappedComponent);
    expect(Object.keys(editor.current.props)).not.toContain('ref');
    unmount();
    expect([editor.current, input.current]).toEqual([null, null]);
  });

  test('the wrapper is named after the class', () => {
    expect(Editor.displayName).toBe('withForm(Editor)');
    expect(NameInput.displayName).toBe('withField(NameInput)');
    expect(Guarded.displayName).toContain('SafeArea');
    expect(Editor.WrappedComponent.prototype).toBeInstanceOf(Component);
  });

  test("under StrictMode a constructor's rule runs once, on the instance that React kept", () => {
    const [input, onCheck, form] = [createRef(), jest.fn(), createForm()];
    render(<NameInput ref={input} form={form.field('name')} onCheck={onCheck} />, { wrapper: StrictMode });
    fireEvent.blur(screen.getByLabelText('Name'));
    expect(onCheck).toHaveBeenCalledTimes(1);
    expect(onCheck.mock.calls[0][0]).toBe(input.current);
  });

  test('two decorators on one class keep its statics', () => {
    render(
      <Theme.Provider value="dark">
        <Stacked form={createForm().field('note')} />
      </Theme.Provider>,
    );
    expect(screen.getByText('Draft: inner, dark')).toBeVisible();
  });
});

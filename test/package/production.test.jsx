import { Draft, createForm } from 'keypath-form';
import { render } from '@testing-library/react';
import { followingForm } from '../support/stores';

const mistakes = {
  'validateAll with a pending check': () => createForm({ fields: { name: () => new Promise(() => {}) } }).validateAll(),
  'news without an id for a dirty form'() {
    const { form, deliver } = followingForm({ name: 'old' });
    form.setValue('city', 'Rome');
    deliver({ name: 'news' });
  },
  'a draft that fails with no onError'() {
    render(<Draft form={createForm()} storageKey="item" include={['name']} storage={null} />);
  },
};

describe.each(Object.keys(mistakes))('%s', (name) => {
  test.each([
    ['development', 1],
    ['production', 0],
  ])('in %s gives %i warnings', (NODE_ENV, count) => {
    jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV });
    mistakes[name]();
    expect(takeWarnings()).toHaveLength(count);
  });
});

test.each([
  ['development', `keypath-form: at "rows", index 2 is out of range. Write an index from 0 to 0.`],
  ['production', `keypath-form: at "rows", index 2 is out of range.`],
])('a refusal in %s names its keypath and its cause', (NODE_ENV, message) => {
  jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV });
  const rows = createForm({ initialState: { rows: ['a'] } }).field('rows');
  expect(() => rows.remove(2)).toThrow(new Error(message));
});

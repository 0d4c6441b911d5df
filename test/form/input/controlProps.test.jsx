import { render } from '@testing-library/react';
import { createForm, useField } from 'keypath-form';
import { inOneTick } from '../../support/react';

test('format and parse convert, and a parse that throws is unreadable input', async () => {
  const form = createForm({ initialState: { cents: 150 }, onSubmit() {} });
  function parse({ euros }) {
    if (euros < 0) throw new Error('Too low.');
    return euros * 100;
  }
  const props = () => form.field('cents').controlProps({ parse, format: (cents) => ({ euros: cents / 100 }) });
  expect(props().value).toEqual({ euros: 1.5 });
  props().onChange({ euros: 2 });
  props().onChange({ euros: -1 });
  expect([form.value.cents, props().value]).toEqual([200, { euros: -1 }]);
  expect(form.getErrors('cents').details.message).toBe('Too low.');
  expect((await form.submit()).status).toBe('invalid');
  props().onChange({ euros: 3 });
  expect((await form.submit()).values).toEqual({ cents: 300 });
});

test('a value that isEqual puts the stored one back', () => {
  const form = createForm({ initialState: { tags: ['a', 'b'] } });
  const isEqual = (value, stored) => String([...value].sort()) === String([...stored].sort());
  const { onChange } = form.field('tags').controlProps({ isEqual });
  onChange(['b']);
  expect(form.isDirty()).toBe(true);
  onChange(['b', 'a']);
  expect([form.isDirty(), form.value.tags]).toEqual([false, ['a', 'b']]);
});

test('`is` subscribes as a read does', () => {
  const form = createForm({ initialState: { question: { kind: 'text', hint: '' } }, renderOn: 'auto' });
  const seen = [];
  function Kind() {
    seen.push(useField(form.field('question')).is('kind', 'scale'));
    return null;
  }
  render(<Kind />);
  inOneTick(() => form.setValue('question.kind', 'scale'));
  expect(seen).toEqual([false, true]);
});

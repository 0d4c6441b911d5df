import { createForm } from 'keypath-form';

test('a redo with no step to take does not split the typing around it', () => {
  const form = createForm({ initialState: { name: '' } });
  form.setValue('name', 'I');
  form.redo();
  form.setValue('name', 'Ink');
  form.undo();
  expect(form.value.name).toBe('');
});

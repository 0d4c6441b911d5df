import * as main from 'keypath-form';
import * as core from 'keypath-form/core';

const CORE = [
  'ValidationFnsFactory',
  'createForm',
  'decimal',
  'fromStore',
  'getActionCreators',
  'getChanges',
  'instant',
  'moveRow',
  'readSubmission',
  'setServerErrors',
  'validators',
  'withoutBlanks',
];
const WRAPPERS_AND_HOOKS = [
  'Form',
  'FormComponent',
  'FormProvider',
  'useFormContext',
  'useField',
  'useForm',
  'withField',
  'withForm',
];
const COMPONENTS = [
  'AutoSave',
  'Draft',
  'ErrorSummary',
  'FieldError',
  'FormInspector',
  'LeaveGuard',
  'ReactorProvider',
];
const FUNCTIONS = ['findDrafts'];
const PROP_TYPES = ['fieldPropType', 'formPropType', 'formStatePropType'];

// Babel adds `default` to a namespace when it loads the built CommonJS files.
const namesOf = (entry) => Object.keys(entry).filter((name) => name !== 'default');

test('keypath-form/core exports these names and no others', () => {
  expect(namesOf(core).sort()).toEqual(CORE);
});

test('keypath-form exports these names and no others', () => {
  expect(namesOf(main).sort()).toEqual(
    [...CORE, ...WRAPPERS_AND_HOOKS, ...COMPONENTS, ...FUNCTIONS, ...PROP_TYPES].sort(),
  );
});

test.each(CORE)('%s is the same in both entry points', (name) => {
  expect(main[name]).toBe(core[name]);
});

test('Form and ValidationFnsFactory are other names for withForm and validators', () => {
  expect(main.Form).toBe(main.withForm);
  expect(main.ValidationFnsFactory).toBe(main.validators);
});

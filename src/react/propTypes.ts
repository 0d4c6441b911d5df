import PropTypes from 'prop-types';
import type { Untyped } from '../types/values';

type Validator = (props: Untyped, name: string, component: string, location: string, fullName: string) => Error | null;

/** Spelled out, so that the declarations need no `@types/prop-types`. */
type PropType = Validator & { isRequired: Validator };

type Kind = 'func' | 'bool' | 'object' | 'number';

function shapeOf(names: Partial<Record<Kind, string[]>>): PropType {
  const members = Object.entries(names).flatMap(([kind, all]) =>
    all.map((name) => [name, PropTypes[kind as Kind].isRequired]),
  );
  return PropTypes.shape(Object.fromEntries(members));
}

/** The four methods that a portable input needs. Every handle has them. */
export const fieldPropType = /* @__PURE__ */ shapeOf({
  func: ['setValue', 'getValue', 'getErrors', 'addValidationFn'],
});

/** A `form` prop, on an input or on a form's owner. It asks for the same four methods as `fieldPropType`. */
export const formPropType = fieldPropType;

/** The `formState` prop. */
export const formStatePropType = /* @__PURE__ */ shapeOf({
  object: ['clean', 'editing', 'errors', 'touched', 'conflicts'],
  bool: ['isDirty', 'isValid', 'isValidating', 'isSubmitting', 'isConfirming', 'canUndo', 'canRedo'],
  number: ['submitCount'],
});

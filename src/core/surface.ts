// All that the React layer and the components may use of the core. None of it is public.
export type { FieldNode, FormCore, Settings } from './model';
export type { IsVague } from './types/shapes';
export type { IsUntyped } from './types/values';

// A form's life
export { areNewSettings, configure, createCore, quiesce } from './lifecycle';
export { beginHydration, expectNoMarkup } from './input/hydration';
export { offerIdPrefix } from './input/ids';

// Its source
export {
  endedSaveOf,
  follow,
  forgetEndedSave,
  isOnAnotherRecord,
  isUnstable,
  peekSource,
  readSource,
  takeAnswer,
} from './record/source';
export { previewRecord, previewServerData, type Preview } from './record/preview';
export { publisherOf } from './record/stores';

// Reading it
export { listenToActions } from './actions/actions';
export { describe } from './data/containers';
export { leavesOf } from './data/diff';
export { hasEqualMembers, isDate } from './data/equality';
export { stateOf } from './formState';
export { handleOf, internalsOf } from './handles/handles';
export { formStateOf, setUpdating } from './handles/notedState';
export { createOwner, defaultReader, isWorthNoting, type Reader } from './handles/readers';
export type { Internals } from './handles/view';
export { Reads } from './handles/reads';
export { isTakingInput } from './input/inputProps';
export { hasUnsavedInput } from './input/typedText';
export { keyOf } from './tree/nodes';
export { afterBatch, batch, flush, quietly, subscribe } from './tree/batch';

// Saving it
export { submitHandles } from './handles/handles';
export { prepareLastSave } from './lastSave/lastSave';
export { startAutosave } from './saving/autosave';

// Rules and errors
export { LATEST } from './handles/addValidationFn';
export { failingInPageOrder, focusField, handleDrawn } from './input/focus';
export { noteDrawn } from './input/unseenErrors';
export { errorId } from './input/ids';
export { messageOf, toError } from './validation/results';
export {
  addRule,
  countOwner,
  creditRules,
  dropRulesOfOthers,
  endRemovals,
  postponeRemovals,
  setHidden,
  setMounted,
} from './validation/lifetime';
export { isSchema } from './validation/schema';
export type { Owner } from './validation/state';

export { warn } from './runtime/failures';
export { soon } from './runtime/timing';

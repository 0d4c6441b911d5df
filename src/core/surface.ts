// All that the React layer and the components may use of the core. None of it is public.
export type { FieldNode, FormCore, FormRecord, Settings } from './model';
export type { IsVague } from './types/shapes';
export type { IsUntyped } from './types/values';

// A form's life
export { areNewSettings, configure, createCore, quiesce } from './lifecycle';
export { beginHydration, expectNoMarkup } from './input/hydration';
export { onNativePost } from './input/posts';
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
export { commitRender, foresee, previewServerData, type Preview } from './record/preview';
export { publisherOf } from './record/stores';

// Reading it
export { actionOf } from './actions/actions';
export { emit, observe, type FormEvent, type Observer } from './events/events';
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
export { startAutosave } from './autosave/autosave';

// Its draft
export { ABSENT, entryOf, isKeyed, isList, keysOf, present, withValue, type Keyed } from './data/containers';
export { toMap } from './data/convert';
export { isCopy } from './data/copies';
export { withShownChanges, type Sent } from './data/echo';
export { isIdentical, isSame } from './data/equality';
export { idKeyOf, idOf, type IdKeys } from './data/identity';
export { inheritKeyOrder } from './data/keyOrder';
export { WILDCARD, isSegment, parseKeypath, parsePattern, type Path, type Segment } from './data/keypath';
export { merge } from './data/merge';
export { noteMove } from './tree/state';
export { placesIn } from './data/places';
export { renameRows } from './data/renaming';
export { edit } from './editing/edits';
export { CLEARING, CONDITIONAL, SET_ASIDE, endRedraw } from './input/conditional';
export { UNREADABLE } from './input/typedText';
export { markConflicts } from './record/conflicts';
export { endLoading, idIn, isOnPage } from './record/opening';
export { expectSave } from './record/saves';
export { keepsRecords } from './record/state';
export { markNormalized, normalizedPaths } from './saving/normalize';
export { capture } from './tree/capture';
export { isAddedRow, isDirty } from './tree/dirty';
export { childNode, nodeFrom } from './tree/nodes';
export { admit, baseOf, cleanOf, editingOf, type Data } from './tree/versions';
export { pathOf, someAbove } from './tree/walk';
export { write } from './tree/write';
export { runQuietly } from './validation/runner';
export { NOT_VALID, failure } from './validation/results';
export { markNoValue } from './validation/validate';

// Rules and errors
export { warnOfIgnoredRule } from './handles/advice';
export { LATEST } from './handles/addValidationFn';
export { failingInPageOrder, focusField, handleDrawn } from './input/focus';
export { noteDrawn } from './input/unseenErrors';
export { errorId } from './input/ids';
export { messageOf, toError } from './validation/results';
export {
  addRule,
  addedRulesOn,
  countOwner,
  creditRules,
  dropRulesOfOthers,
  endRemovals,
  isConditional,
  leaveRuleOn,
  outlastsInput,
  postponeRemovals,
  setHidden,
  setMounted,
} from './validation/lifetime';
export { isSchema } from './validation/schema';
export type { Owner, Rule } from './validation/state';

export { warn, warnOnce } from './runtime/failures';
export { askBeforeLeaving, pageSwitch } from './runtime/page';
export { soon } from './runtime/timing';

import { isContainer } from '../../data/containers';
import { delay, soon } from '../../runtime/timing';
import type { FieldNode, FormCore } from '../model';
import { afterOperation } from '../tree/operations';
import { isWithin, someUnder, walk } from '../tree/walk';
import { errorId } from './elementIds';
import { bindingsOf, type Binding } from './state';

const FOCUSABLE = 'input:not([type=hidden],[aria-hidden=true]),select,textarea,button,[tabindex]';

/** What can take the focus. The `ref` may have been replaced by the user's own, or been put on a UI kit's wrapper. */
export function elementOf({ id, element }: Binding): HTMLElement | null | undefined {
  const given = element as HTMLElement | null | undefined;
  if (given && (!given.matches || given.matches(FOCUSABLE))) return given;
  const byId = globalThis.document?.getElementById(id);
  if (!given) return byId;
  if (byId?.matches(FOCUSABLE) && given.contains(byId)) return byId;
  return given.querySelector<HTMLElement>(FOCUSABLE) ?? given;
}

/** An input, and where it is on the page. The two differ where a kit's `ref` is no element, as react-select's is not. */
interface Stop {
  readonly target: HTMLElement;
  readonly place: Element | undefined;
}

const isElement = (value: unknown): value is Element => !!(value as Element | undefined)?.compareDocumentPosition;

function stopOf(binding: Binding): Stop | undefined {
  const target = elementOf(binding);
  if (!target) return undefined;
  if (isElement(target)) return { target, place: target };
  return { target, place: globalThis.document?.getElementById(binding.id) ?? Object.values(target).find(isElement) };
}

/** The inputs at and under a field, else those of the nearest field above that has any. */
function stopsOf(field: FieldNode): Stop[] {
  const stops: Stop[] = [];
  const collect = (node: FieldNode) =>
    bindingsOf(node).forEach((binding) => {
      const stop = stopOf(binding);
      if (stop) stops.push(stop);
    });
  walk(field, collect);
  for (let above = field.parent; above && !stops.length; above = above.parent) collect(above);
  return stops;
}

/** A List's or a group's own error is in none of the inputs under it, so the focus goes to its message if that is drawn. */
function stopsOfError(node: FieldNode): Stop[] {
  const isGroup = !node.input.bindings && (isContainer(node.value) || !!node.children);
  const message = isGroup && globalThis.document?.getElementById(errorId(node));
  if (!message) return stopsOf(node);
  if (!message.hasAttribute('tabindex')) message.tabIndex = -1;
  return [{ target: message, place: message }];
}

/** The first of `stopsOf`, without a look at all the other inputs under a group or a whole form. */
function firstStopOf(field: FieldNode): Stop | undefined {
  let stop = firstStopUnder(field);
  for (let above = field.parent; above && !stop; above = above.parent) stop = firstOf(bindingsOf(above), stopOf);
  return stop;
}

const firstStopUnder = (node: FieldNode): Stop | undefined =>
  firstOf(bindingsOf(node), stopOf) ?? firstOf(node.children, firstStopUnder);

function firstOf<Member>(
  members: { values(): Iterable<Member> } | undefined,
  find: (member: Member) => Stop | undefined,
): Stop | undefined {
  for (const member of members?.values() ?? []) {
    const stop = find(member);
    if (stop) return stop;
  }
  return undefined;
}

/** `Node.DOCUMENT_POSITION_FOLLOWING`, which the nodes of React Native do not inherit. */
const FOLLOWING = 4;

/** For `sort`. What has no place keeps its order, after the rest. */
function inPageOrder({ place: first }: Stop, { place: second }: Stop): number {
  if (!first || !second || first === second) return Number(!first) - Number(!second);
  // `sort` passes the later of two neighbours first, and Chromium searches backwards from the argument. Asked the
  // other way round, it would pass all the earlier siblings at each comparison.
  return second.compareDocumentPosition(first) & FOLLOWING ? 1 : -1;
}

/** Focuses the first in page order that will take the focus, which a hidden or disabled one will not. */
function focusFirst(stops: Stop[]): void {
  stops.sort(inPageOrder).some(({ target, place }) => {
    // Unlike `:focus`, this also tells in a window that is in the background.
    const focused = () => (place?.getRootNode() as Document | undefined)?.activeElement;
    const before = focused();
    for (let closed; (closed = place?.closest?.<HTMLDetailsElement>('details:not([open])'));) closed.open = true;
    target.focus?.();
    // React Native's root cannot say what has the focus. There only a TextInput takes it, which has `isFocused`.
    if (before === undefined) return 'isFocused' in target || !stops.some((stop) => 'isFocused' in stop.target);
    return focused() !== before || (before && place!.contains(before));
  });
}

export const isFocusable = (node: FieldNode): boolean => stopsOf(node).length > 0;

export const activeElement = (): Element | null | undefined => globalThis.document?.activeElement;

/** Whether one of the field's own inputs is or contains the active element. React Native has none, and asks the input. */
export const holdsFocus = (node: FieldNode, active: unknown = activeElement()): boolean =>
  bindingsOf(node).some((binding) => {
    const input = (binding.element ?? elementOf(binding)) as (Partial<Node> & { isFocused?(): boolean }) | undefined;
    return active ? input?.contains?.(active as Node) : input?.isFocused?.();
  });

export const hasFocus = (scope: FieldNode): boolean => someUnder(scope, holdsFocus);

/** How long a request for the focus waits for an input to mount. */
const MOUNT_WAIT_MS = 100;

/** Hears of each input that mounts while a field waits for the focus, of which a page has one. */
let offerFocus: ((mounted: FieldNode) => void) | undefined;

/** `last` is the field's earlier input, whose selection goes along. */
function awaitInput(node: FieldNode, last?: Partial<HTMLInputElement> | null): void {
  const { selectionStart, selectionEnd } = last ?? {};
  function offer(mounted: FieldNode): void {
    if (!isWithin(mounted, node)) return;
    offerFocus = undefined;
    focusFirst(stopsOf(node));
    if (selectionStart != null)
      (activeElement() as HTMLInputElement).setSelectionRange?.(selectionStart, selectionEnd!);
    // StrictMode is yet to end the effects of a new TextInput, at which that gives up the focus.
    if (process.env.NODE_ENV !== 'production' && !globalThis.document)
      soon(() => hasFocus(node) || focusFirst(stopsOf(node)));
  }
  offerFocus = offer;
  delay(() => offerFocus === offer && (offerFocus = undefined), MOUNT_WAIT_MS);
}

export function focusField(node: FieldNode): void {
  focusFirst(stopsOf(node));
  if (!hasFocus(node)) awaitInput(node);
}

/** For a field whose row is going to another List, where React mounts its input anew. */
export function keepFocus(node: FieldNode): void {
  if (holdsFocus(node)) awaitInput(node, activeElement());
}

/** For an input that has mounted. */
export const takeAwaitedFocus = (node: FieldNode): void => offerFocus?.(node);

/** Where each field comes in a walk of its form, and `tree.arrangements` at that time. */
const treeOrders = /* @__PURE__ */ new WeakMap<FormCore, { arrangements: number; ranks: WeakMap<FieldNode, number> }>();

/** Walks the form again only when rows have moved, or one of `fields` is newer than the last walk. */
function ranksFor(form: FormCore, fields: readonly FieldNode[]): WeakMap<FieldNode, number> {
  const { arrangements } = form.tree;
  const last = treeOrders.get(form);
  if (last?.arrangements === arrangements && fields.every((node) => last.ranks.has(node))) return last.ranks;
  const ranks = new WeakMap<FieldNode, number>();
  let count = 0;
  walk(form.root, (node) => ranks.set(node, count++));
  treeOrders.set(form, { arrangements, ranks });
  return ranks;
}

/** For `sort`. Fields with no input come last. */
function byFirstInput(first: FieldNode, second: FieldNode): number {
  const [ours, theirs] = [firstStopOf(first), firstStopOf(second)];
  return ours && theirs ? inPageOrder(ours, theirs) : Number(!ours) - Number(!theirs);
}

/**
 * The fields at and under `scope` that have an error. Those with no input on the page come last. The fields of `earlier`
 * are trusted to be in order still, so that one error which comes or goes does not have the page asked about the rest.
 */
export function failingInPageOrder(scope: FieldNode, earlier: readonly FieldNode[] = []): FieldNode[] {
  const { marks } = scope.form.validation.failing;
  const isListed = (node: FieldNode) => marks.has(node) && isWithin(node, scope);
  const failing = [...marks.keys()].filter(isListed);
  const kept = earlier.filter(isListed);
  if (kept.length === failing.length) return kept;

  const ranks = ranksFor(scope.form, failing);
  const inTreeOrder = (first: FieldNode, second: FieldNode) => ranks.get(first)! - ranks.get(second)!;
  // The tree is mostly in the page's order already, which leaves `sort` few questions for the page.
  if (failing.length > kept.length + 1) return failing.sort(inTreeOrder).sort(byFirstInput);

  const known = new Set(kept);
  const added = failing.find((node) => !known.has(node))!;
  let [start, end] = [0, kept.length];
  while (start < end) {
    const middle = (start + end) >> 1;
    if ((byFirstInput(added, kept[middle]!) || inTreeOrder(added, kept[middle]!)) > 0) start = middle + 1;
    else end = middle;
  }
  kept.splice(start, 0, added);
  return kept;
}

/** The form's owner says that it has drawn the current state. */
export function handleDrawn({ input }: FormCore): void {
  if (input.markup === 'hydrating') input.markup = 'hydrated';
  input.isEditUndrawn = false;
  input.afterRender?.();
}

/** Waits until the messages are drawn, so that a screen reader announces one with its input. */
export function focusFirstInvalid(form: FormCore, scopes: readonly FieldNode[]): void {
  const checked = form.root.value;
  function focus(): void {
    const invalid: FieldNode[] = [];
    for (const scope of scopes) walk(scope, (node) => node.validation.error && invalid.push(node));
    // An error of the whole form is in no one input, so it comes last.
    const stops = invalid.filter((node) => node.parent).flatMap(stopsOfError);
    // `onSubmitInvalid` may be opening the step that has the input, which React 18 draws in a render of its own.
    const mayYetShow =
      !stops.length && invalid.length && invalid.every((node) => node.parent) && form.options.onSubmitInvalid;
    form.input.afterRender = mayYetShow ? retry : undefined;
    // After an error of the whole form, such as a wrong password, the user types on where they are.
    const isOfWholeForm = !invalid.some((node) => node.parent);
    if (!isOfWholeForm || !hasFocus(form.root)) focusFirst(stops.length ? stops : invalid.flatMap(stopsOfError));
  }
  function retry(): void {
    if (form.root.value === checked) focus();
    else form.input.afterRender = undefined;
  }
  form.input.afterRender = focus;
  afterOperation(() => soon(() => form.input.afterRender?.()));
}

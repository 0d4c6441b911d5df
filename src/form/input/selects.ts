// A `<select>` whose value has no option. Left alone, it shows its first one, which then cannot be picked.
import { isBlank } from '../../data/equality';
import { addListeners } from '../../runtime/page';
import { soon } from '../../runtime/timing';
import { isDirty } from '../tree/dirty';
import { operation } from '../tree/operations';
import { failure } from '../validation/results';
import type { Binding } from './state';
import { setTypedText } from './typedText';

const NO_OPTION = /* @__PURE__ */ failure({ code: 'oneOf', message: 'Choose one of the options.' });

/** Those of `values` that there is no option for. */
export function unlistedIn<Value>(options: Iterable<HTMLOptionElement>, values: Value[]): Value[] {
  const listed = new Set(Array.from(options, (option) => option.value));
  return values.filter((value) => !listed.has(String(value)));
}

/** Called after each render, since React picks the first option at each. */
export function tendSelect(binding: Binding, select: HTMLSelectElement): () => void {
  const { node } = binding;
  const shownValues = () => [binding.shown!.value].flat();

  function showValue(): void {
    const value = String(binding.shown!.value);
    const hasNoOption = unlistedIn(select.options, shownValues()).length > 0;
    if (hasNoOption || select.value !== value) select.value = value;
    setBlocked(hasNoOption && !isBlank(node.value) && isDirty(node));
  }

  function setBlocked(isBlocked: boolean): void {
    const { error } = node.input.typed ?? {};
    if (isBlocked ? error : error !== NO_OPTION) return;
    operation(() =>
      setTypedText(node, isBlocked ? { text: undefined, type: binding.type, error: NO_OPTION } : undefined),
    );
  }

  /** A browser posts only enabled options, and a server would take the rest for erased. */
  function post(event: Event): void {
    const { formData, target } = event as FormDataEvent;
    if (target !== select.form || !select.name || select.matches(':disabled')) return;
    const enabled = [...select.options].filter((option) => !option.matches(':disabled'));
    for (const value of unlistedIn(enabled, shownValues())) formData.append(select.name, String(value));
  }

  // The options may be a component of their own, which renders without the select.
  const observer = select.multiple ? undefined : new select.ownerDocument.defaultView!.MutationObserver(showValue);
  observer?.observe(select, { childList: true, subtree: true, attributeFilter: ['value'] });
  // On the root and not its form, which it has left while a reset lasts.
  const stopPosting = addListeners(select.getRootNode(), { formdata: post }, true);
  binding.isSelect = true;
  if (observer) showValue();

  return () => {
    observer?.disconnect();
    stopPosting();
    // Without its input, nobody could mend the error.
    soon(() => binding.element || node.form.validation.isUnmounted || setBlocked(false));
  };
}

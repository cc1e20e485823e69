const CONTROL = ':is(input, textarea, select, button):not(:disabled, [hidden])';
const TYPED = 'input:not([type="checkbox"], [type="radio"], [hidden]), textarea';

const justAdded = new WeakSet<object>();

/** Marks a step or a rule as one that the person has just asked for. */
export function markAdded<Item extends object>(item: Item): Item {
  justAdded.add(item);
  return item;
}

/** True once for each marked item. */
export const takeAdded = (item: object): boolean => justAdded.delete(item);

/** Puts the cursor where the person will want to type or choose first. */
export function focusFirstBlank(form: Element | null): void {
  const find = (selector: string): HTMLElement | null | undefined => form?.querySelector(selector);
  (find('[data-empty="true"]') ?? find(TYPED) ?? find(CONTROL))?.focus();
  form?.scrollIntoView({ block: 'nearest' });
}

/** Before an element leaves the page, hands the keyboard's place to the first control after it. */
export function keepFocusNear(leaving: Element | null): void {
  if (!leaving) return;
  const follows = (control: Element): boolean =>
    leaving.compareDocumentPosition(control) === Node.DOCUMENT_POSITION_FOLLOWING;
  [...document.querySelectorAll<HTMLElement>(CONTROL)].find(follows)?.focus({ preventScroll: true });
}

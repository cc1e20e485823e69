const CONTROL = ':is(input, textarea, select, button):not(:disabled, [hidden])';
const TYPED = 'input:not([type="checkbox"], [type="radio"], [hidden]), textarea';

// As JSON, since a step that is chosen on the home screen reaches the workspace as a copy.
let justAdded: string | undefined;

/** Marks a step, a rule or a condition as the one that the person has just asked for. */
export function markAdded<Item>(item: Item): Item {
  justAdded = JSON.stringify(item);
  return item;
}

/** True once for the marked item. */
export function takeAdded(item: unknown): boolean {
  const isMarked = justAdded !== undefined && justAdded === JSON.stringify(item);
  if (isMarked) justAdded = undefined;
  return isMarked;
}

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

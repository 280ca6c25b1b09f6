type Attributes = Record<string, string>;

/** Makes an element. A string among its children stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** The id is how the focus finds it again after a reload. */
export function button(id: string, label: string, act: () => void, title?: string): HTMLButtonElement {
  const made = element('button', { id, type: 'button', ...(title && { title }) }, label);
  made.addEventListener('click', () => made.getAttribute('aria-disabled') !== 'true' && act());
  return made;
}

/** Leaves a text that is the same alone, so that it stays selected and is not announced again. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

/** Sets an attribute, or with `undefined` removes it. */
export function setAttribute(
  target: Element,
  name: string,
  value: string | number | boolean | undefined,
): void {
  if (value === undefined) target.removeAttribute(name);
  else if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
}

/** A control that is really `disabled` would drop the focus, and the next key would go to the game. */
export function setEnabled(control: Element, isEnabled: boolean): void {
  setAttribute(control, 'aria-disabled', isEnabled ? undefined : true);
}

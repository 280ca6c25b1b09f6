type Events = HTMLElementEventMap & WindowEventMap & DocumentEventMap;

/** Everything that input adds to the page, so that it can all be taken away. */
export class Page {
  private readonly undos: (() => void)[] = [];
  closed = false;

  constructor(private readonly root: HTMLElement) {}

  listen<Type extends keyof Events>(
    target: EventTarget,
    type: Type,
    listener: (event: Events[Type]) => void,
    capture = false,
  ): void {
    target.addEventListener(type, listener as EventListener, { passive: false, capture });
    this.undos.push(() => target.removeEventListener(type, listener as EventListener, capture));
  }

  /** Adds an element. It is styled through the object model, which a strict CSP allows. */
  add<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    style: string,
    attributes: Record<string, string> = {},
    parent: HTMLElement = this.root,
  ): HTMLElementTagNameMap[Tag] {
    const element = parent.appendChild(document.createElement(tag));
    element.style.cssText = style;
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    this.undos.push(() => element.remove());
    return element;
  }

  close(): void {
    this.closed = true;
    for (const undo of this.undos.splice(0)) undo();
  }
}

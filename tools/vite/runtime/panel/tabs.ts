import { button, element, setAttribute } from './dom.ts';
import type { Memory } from './memory.ts';
import type { Tab } from './tab.ts';

/** Shows one tab at a time, and keeps how far each is scrolled. */
export class Tabs {
  readonly element: HTMLElement;
  current: Tab;
  private readonly buttons: HTMLElement[];
  /** Where the tab was scrolled to, until it has the content to scroll there again. */
  private owedScroll = 0;

  constructor(
    private readonly tabs: Tab[],
    private readonly memory: Memory,
  ) {
    this.current = tabs.find(({ name }) => name === memory.tab) ?? tabs[0];
    this.buttons = tabs.map((tab) => this.add(tab));
    const list = element('div', { role: 'tablist', 'aria-label': 'Views' }, ...this.buttons);
    list.addEventListener('keydown', (event) => {
      const at = tabs.indexOf(this.current);
      const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      this.show(tabs.at(next) as Tab);
      this.buttons.at(next)?.focus();
    });
    this.element = element('div', { id: 'tabs' }, list, ...tabs.map((tab) => tab.element));
  }

  show(shown: Tab): void {
    this.current = shown;
    this.memory.tab = shown.name;
    this.owedScroll = this.memory.scroll[shown.name] ?? 0;
    this.tabs.forEach((tab, at) => {
      tab.element.hidden = tab !== shown;
      setAttribute(this.buttons[at], 'aria-selected', tab === shown);
      setAttribute(this.buttons[at], 'tabindex', tab === shown ? 0 : -1);
    });
    shown.onShow?.();
  }

  /** Call it once the current tab has been filled. */
  restoreScroll(): void {
    const page = this.current.element;
    if (this.owedScroll === 0 || page.scrollHeight <= page.clientHeight) return;
    page.scrollTop = this.owedScroll;
    this.owedScroll = 0;
  }

  private add(tab: Tab): HTMLElement {
    const page = tab.element;
    const made = button(`tab-${tab.name}`, tab.name, () => this.show(tab));
    Object.assign(page, { id: `page-${tab.name}`, tabIndex: -1 });
    page.setAttribute('role', 'tabpanel');
    page.setAttribute('aria-labelledby', made.id);
    page.addEventListener('scroll', () => {
      if (!page.hidden) this.memory.scroll[tab.name] = page.scrollTop;
    });
    made.setAttribute('role', 'tab');
    made.setAttribute('aria-controls', page.id);
    return made;
  }
}

import { real } from '../../../../framework/features/replay/globals.ts';
import { modules } from '../modules.ts';
import type { Timeline } from '../run/timeline.ts';
import { element, setAttribute, setText } from './dom.ts';
import { type FieldRow, FieldRows } from './field-rows.ts';
import type { Memory } from './memory.ts';
import { classOf } from './summary.ts';
import type { Tab } from './tab.ts';

const REFRESH_MS = 100;
/** The tree takes at most one part in this many of the time, however much of it is expanded. */
const SHARE = 20;
const PAGE_ROWS = 10;

/** The top screen's fields and the modules' variables, as a live tree. The focus stays on the tree itself, since its rows come and go. */
export class FieldsTab implements Tab {
  readonly name = 'Fields';
  private readonly heading = element('p', { id: 'screen-name', class: 'note' });
  private readonly tree = element('div', {
    id: 'tree',
    role: 'tree',
    tabindex: '0',
    'aria-labelledby': 'screen-name',
  });
  readonly element = element('div', {}, this.heading, this.tree);
  private readonly expanded: Set<string>;
  private readonly fields: FieldRows;
  private rows: FieldRow[] = [];
  private timeline: Timeline | undefined;
  private due = 0;

  constructor(private readonly memory: Memory) {
    this.expanded = new Set(memory.expanded);
    this.fields = new FieldRows(this.expanded);
    this.tree.addEventListener('keydown', (event) => {
      if (event.ctrlKey || event.altKey || event.metaKey || !this.press(event.key)) return;
      event.preventDefault();
      this.refresh();
      this.tree.children[this.current]?.scrollIntoView({ block: 'nearest' });
    });
    this.tree.addEventListener('click', ({ target }) => {
      const row = this.rows[[...this.tree.children].findIndex((item) => item.contains(target as Node))];
      if (!row) return;
      memory.field = row.path;
      this.activate(row);
      this.refresh();
    });
  }

  onShow(): void {
    this.due = 0;
  }

  update(timeline: Timeline, now: number): void {
    this.timeline = timeline;
    if (now < this.due) return;
    const start = real.uptime();
    this.refresh();
    this.due = now + Math.max(REFRESH_MS, SHARE * (real.uptime() - start));
  }

  private get current(): number {
    return Math.max(
      0,
      this.rows.findIndex(({ path }) => path === this.memory.field),
    );
  }

  /** Says whether the key is one of the tree's. */
  private press(key: string): boolean {
    const { rows, current } = this;
    const row = rows[current];
    if (!row) return false;
    const parent = rows.findLastIndex(({ level }, at) => at < current && level < row.level);
    const moves: Record<string, number> = {
      ArrowDown: current + 1,
      ArrowUp: current - 1,
      PageDown: current + PAGE_ROWS,
      PageUp: current - PAGE_ROWS,
      Home: 0,
      End: rows.length,
      ArrowLeft: parent < 0 ? current : parent,
      ArrowRight: rows[current + 1]?.level > row.level ? current + 1 : current,
    };
    if (key === 'Enter' || key === ' ') this.activate(row);
    else if (key === (row.isExpanded ? 'ArrowLeft' : 'ArrowRight') && row.isExpanded !== undefined)
      this.toggle(row);
    else if (key in moves) this.memory.field = rows[Math.max(0, Math.min(rows.length - 1, moves[key]))].path;
    else return false;
    return true;
  }

  private activate(row: FieldRow): void {
    if (!row.isExpanded) row.read?.();
    if (row.isExpanded !== undefined) this.toggle(row);
  }

  private toggle({ path }: FieldRow): void {
    if (!this.expanded.delete(path)) this.expanded.add(path);
    this.memory.expanded = [...this.expanded];
  }

  private refresh(): void {
    const { tree } = this;
    const top = this.timeline?.context.stack.top;
    setText(this.heading, top ? `${classOf(top.screen)}, the top screen` : 'No screen is showing.');
    this.rows = [
      ...(top ? this.fields.of(top.screen, top.name) : []),
      ...this.fields.ofModules([...modules].map(([name, { current }]) => [name, current.state()])),
    ];
    const { rows, current } = this;
    while (tree.children.length > rows.length) tree.lastElementChild?.remove();
    rows.forEach((row, at) => {
      this.draw((tree.children[at] as HTMLElement | undefined) ?? this.addItem(at), row, at === current);
    });
    setAttribute(tree, 'aria-activedescendant', rows.length > 0 ? `field-${current}` : undefined);
  }

  private addItem(index: number): HTMLElement {
    const parts = [element('span', { class: 'label' }), ' ', element('span')];
    return this.tree.appendChild(element('div', { id: `field-${index}`, role: 'treeitem' }, ...parts));
  }

  private draw(item: HTMLElement, row: FieldRow, isCurrent: boolean): void {
    const [label, value] = item.children;
    setText(label, row.text ? `${row.label}:` : row.label);
    setText(value, row.text);
    setAttribute(value, 'class', row.tone);
    setAttribute(item, 'aria-level', row.level);
    setAttribute(item, 'aria-expanded', row.isExpanded);
    setAttribute(item, 'aria-selected', isCurrent);
    item.style.setProperty('--level', String(row.level));
  }
}

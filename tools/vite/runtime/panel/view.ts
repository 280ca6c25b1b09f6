import { notify } from '../boxes.ts';
import { runs } from '../run/runs.ts';
import type { Timeline } from '../run/timeline.ts';
import { CellPicker } from './cell-picker.ts';
import { CellTab } from './cell-tab.ts';
import { button, element, setText } from './dom.ts';
import { FieldsTab } from './fields-tab.ts';
import { findGameBox, type GameBox } from './game-box.ts';
import { PANEL_TAG } from './key-fence.ts';
import type { Memory } from './memory.ts';
import { isTraveling } from './moment.ts';
import { ReplaysTab } from './replays-tab.ts';
import { Room } from './room.ts';
import type { Server } from './server.ts';
import { STYLES } from './styles.ts';
import { Tabs } from './tabs.ts';
import { Transport } from './transport.ts';

/** The panel's elements, kept up with the timeline while it is open. */
export class PanelView {
  readonly replays: ReplaysTab;
  private readonly host = document.createElement(PANEL_TAG);
  private readonly shadow = this.host.attachShadow({ mode: 'open' });
  private readonly outcome = element('p', { id: 'outcome', role: 'status' });
  private readonly problem = element('p', { id: 'problem', role: 'alert' });
  private readonly footer = element('footer');
  private readonly room = new Room();
  private readonly aside: HTMLElement;
  private readonly transport: Transport;
  private readonly cells: CellTab;
  private readonly tabs: Tabs;
  private readonly picker: CellPicker;
  private box: GameBox | undefined;
  private frameRequest = 0;
  /** The control that is to have the focus, until it is there to take it. */
  private owedFocus = '';

  constructor(
    private readonly memory: Memory,
    server: Server,
  ) {
    const say = (problem: string): void => setText(this.problem, problem);
    const fields = new FieldsTab(memory);
    this.transport = new Transport(memory, () => {
      // That tab would take the player's clicks.
      if (this.tabs.current === this.cells) this.tabs.show(fields);
      this.focusGame();
    });
    this.cells = new CellTab(memory, server, say);
    this.replays = new ReplaysTab(server, say);
    this.tabs = new Tabs([fields, this.cells, this.replays], memory);
    this.picker = new CellPicker((cell) => {
      this.tabs.show(this.cells);
      this.cells.pick(cell);
    });
    const close = button('close', 'Close (F10)', () => this.close());
    this.aside = element(
      'aside',
      { 'aria-label': 'Timeline', lang: 'en', tabindex: '-1' },
      element('header', {}, element('h2', {}, 'Timeline'), this.transport.state, close),
      this.transport.element,
      this.outcome,
      this.problem,
      this.tabs.element,
      this.footer,
    );
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    this.shadow.adoptedStyleSheets = [sheet];
    this.shadow.append(this.picker.element, this.aside);
    this.listen();
  }

  open(takesFocus: boolean): void {
    this.memory.isOpen = true;
    // Outside the body, which the page may have transformed or may replace.
    document.documentElement.append(this.host);
    this.tabs.show(this.tabs.current);
    this.update(0);
    if (takesFocus) this.focusPanel();
  }

  close(): void {
    this.memory.isOpen = false;
    cancelAnimationFrame(this.frameRequest);
    if (document.activeElement === this.host) this.focusGame();
    this.host.remove();
    this.room.giveBack();
    setText(this.problem, '');
    if (runs.timeline?.paused) notify('The game is still paused. F10 opens the timeline again.');
  }

  private listen(): void {
    const { aside, memory } = this;
    // A game that has the window listens on it.
    for (const type of ['keydown', 'keyup', 'keypress', 'paste'])
      this.host.addEventListener(type, (event) => event.stopPropagation());
    aside.addEventListener('keydown', ({ key }) => key === 'Escape' && this.escape());
    aside.addEventListener('focusin', ({ target }) => {
      if (target !== aside && target !== this.shadow.getElementById('close'))
        memory.control = (target as Element).id;
    });
    addEventListener(
      'focusin',
      ({ target }) => Object.assign(memory, { hasFocus: target === this.host }),
      true,
    );
  }

  private focusPanel(): void {
    this.owedFocus = this.memory.control || 'pause';
    this.aside.focus();
    this.passFocusOn();
  }

  private passFocusOn(): void {
    if (this.shadow.activeElement !== this.aside) this.owedFocus = '';
    if (this.owedFocus) this.shadow.getElementById(this.owedFocus)?.focus({ preventScroll: true });
  }

  /** During a catch-up the progress box says that Escape cancels it, wherever the focus is. */
  private escape(): void {
    const plain = { shift: false, ctrl: false, alt: false, meta: false, repeat: false };
    if (runs.timeline?.isCatchingUp)
      runs.timeline.hear({ type: 'keydown', key: 'Escape', code: 'Escape', ...plain });
    else this.focusGame();
  }

  private focusGame(): void {
    this.box?.field.focus({ preventScroll: true });
  }

  private update(now: number): void {
    const { timeline, outcome } = runs;
    const options = timeline?.context.options;
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = requestAnimationFrame((time) => this.update(time));
    if (!this.box?.root.isConnected) this.box = options && findGameBox(options);
    this.room.make(this.aside.offsetWidth, options, this.box);
    this.placePicker(timeline);
    this.passFocusOn();
    this.transport.update(timeline, now);
    setText(this.outcome, outcome ?? '');
    const hasKeys = document.activeElement === this.host;
    setText(
      this.footer,
      hasKeys
        ? 'The panel has the keys. Esc gives them back.'
        : 'The game has the keys. F10 twice brings them here.',
    );
    // Halfway through a catch-up the screens are those of an earlier moment.
    if (!timeline || isTraveling(timeline)) return;
    this.tabs.current.update?.(timeline, now);
    this.tabs.restoreScroll();
  }

  private placePicker(timeline: Timeline | undefined): void {
    const isInspecting = this.tabs.current === this.cells;
    if (timeline && this.box && (isInspecting || timeline.paused))
      this.picker.cover(this.box.grid, timeline.game, isInspecting ? this.memory.cell : undefined);
    else this.picker.hide();
  }
}

import { contextOf } from '../game/plugin.ts';
import type { ScreenPart } from '../game/scope.ts';
import { Screen, scopeOf } from '../game/screen.ts';
import { clipOf } from '../grid/home.ts';
import type { Point } from '../grid/point.ts';
import type { Rect } from '../grid/surface.ts';
import { textWidth } from '../grid/width.ts';
import { checkChoice } from '../platform/check-option.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { layoutText } from '../text/layout-text.ts';
import type { TextContent } from '../text/options.ts';
import { nearestIn, roomBeside, SIDES } from './beside.ts';
import { drawLabel } from './label.ts';
import { type Area, contains, rectOf } from './layout.ts';
import { plainText } from './line.ts';
import { CLIP, GROUP } from './members.ts';
import { drawPanel, type PanelOptions } from './panel.ts';
import { pointerCell } from './pointer.ts';
import { Widget } from './widget.ts';

/** How a tooltip looks, and where it goes. */
export interface TooltipOptions extends PanelOptions {
  /** The side of the anchor to try first; `'top'` by default. */
  side?: 'top' | 'bottom' | 'right' | 'left';
  /** The columns at which the text wraps; 32 by default. Text that would be too tall for the screen is set wider. */
  wrapWidth?: number;
}

interface Tip {
  anchor: Rect | Widget;
  text: TextContent;
  options: TooltipOptions;
}

/** What the border and the padding add to the text. */
const FRAME = { width: 4, height: 2 };
/** The seconds for which a text must stay to be spoken, so that a cursor that passes over a map says nothing. */
const SETTLE = 0.4;

/** The box beside an anchor that shows the whole text, or else the most of it. */
function placeOf(anchor: Rect, screen: Rect, { text, options }: Tip): Rect | undefined {
  const { side = 'top', wrapWidth = 32, ansi, title, footer } = options;
  const rooms = [side, ...SIDES.filter((other) => other !== side)]
    .map((each) => roomBeside(anchor, each, screen))
    .filter(({ width, height }) => width > FRAME.width + 1 && height > FRAME.height);
  const captions = [title, footer].map((caption) => (caption ? textWidth(plainText(caption, ansi)) + 2 : 0));
  const boxFor = (columns: number): Pick<Rect, 'width' | 'height'> => {
    const { width, height } = layoutText(text, { width: columns, ansi });
    const widest = Math.min(columns, Math.max(width, ...captions));
    return { width: widest + FRAME.width, height: height + FRAME.height };
  };
  const usual = Math.max(2, Math.min(wrapWidth, screen.width - FRAME.width));
  const tries = [
    ...rooms.map((room) => ({ room, box: boxFor(usual) })),
    ...rooms
      .toSorted((a, b) => b.width - a.width)
      .map((room) => ({ room, box: boxFor(room.width - FRAME.width) })),
  ];
  const whole = tries.find(({ room, box }) => box.width <= room.width && box.height <= room.height);
  if (whole) return nearestIn(whole.room, anchor, whole.box);
  const cells = ({ width, height }: Rect): number => (width - FRAME.width) * (height - FRAME.height);
  const [largest] = rooms.toSorted((a, b) => cells(b) - cells(a));
  if (!largest) return undefined;
  return nearestIn(largest, anchor, { ...boxFor(largest.width - FRAME.width), height: largest.height });
}

/** Shows one of the tips that a screen asked for, once the screen has drawn all else. */
class Presenter implements ScreenPart {
  readonly tips: Tip[] = [];
  /** Whether the pointer has moved since the focus did. */
  private followsPointer = false;
  private seen: { x: number; y: number; focused?: unknown } = { x: -1, y: -1 };
  /** The text of the last frame, and when to speak it. */
  private showing: { speech: string; gist: string; due: number } | undefined;

  constructor(private readonly screen: Screen) {}

  render(): void {
    const { cli, game } = this.screen;
    const tips = this.tips.splice(0);
    this.follow(tips);
    const tip = game.screens.top === this.screen ? tips.findLast((each) => this.isDue(each)) : undefined;
    const anchor = tip?.anchor instanceof Widget ? tip.anchor[CLIP] : tip?.anchor;
    if (!tip || !anchor) {
      this.showing = undefined;
      return;
    }
    this.speak(tip, anchor);
    const place = placeOf(anchor, rectOf(cli), tip);
    if (!place) return;
    drawLabel(cli, drawPanel(cli, place, tip.options), tip.text, { ansi: tip.options.ansi });
    this.coverSprites(place);
  }

  /** Polls, since a widget may have taken the events. */
  private follow(tips: readonly Tip[]): void {
    const { x, y } = this.screen.game.input.pointer;
    const widget = tips.map(({ anchor }) => anchor).find((anchor) => anchor instanceof Widget);
    const focused = widget?.[GROUP].focused;
    if (x !== this.seen.x || y !== this.seen.y) this.followsPointer = true;
    else if (focused !== this.seen.focused) this.followsPointer = false;
    this.seen = { x, y, focused };
  }

  private isDue({ anchor }: Tip): boolean {
    if (!(anchor instanceof Widget)) return anchor.width > 0 && anchor.height > 0;
    const { width, height } = anchor[CLIP];
    if (width * height === 0 || !anchor[GROUP].shows(anchor)) return false;
    return this.followsPointer ? contains(anchor[CLIP], this.screen.game.input.pointer) : anchor.focused;
  }

  private speak({ text, options: { title = '', ansi } }: Tip, anchor: Rect): void {
    const { game } = this.screen;
    const speech = [plainText(title, ansi), layoutText(text, { ansi }).text].filter(Boolean).join(': ');
    // A number that counts down in one place makes no new text.
    const gist = `${anchor.x} ${anchor.y} ${speech.replace(/\d+/g, '')}`;
    const last = this.showing;
    const isSame = last && (speech === last.speech || gist === last.gist);
    const due = isSame ? last.due : game.time + SETTLE;
    this.showing = { speech, gist, due: game.time < due ? due : Infinity };
    if (game.time >= due) game.announce(speech);
  }

  private coverSprites({ x, y, width, height }: Rect): void {
    const { cli, game } = this.screen;
    const { frame } = contextOf(game);
    if (frame.sprites.length === 0) return;
    frame.cover ??= new Uint16Array(cli.columns * cli.rows);
    for (let row = y; row < y + height; row++)
      frame.cover.fill(game.sprites.level + 1, row * cli.columns + x, row * cli.columns + x + width);
  }
}

// Kept beside each tooltip, so that a subclass may give its own fields any name.
const presenters = new WeakMap<Tooltip, Presenter>();

/** A note in a box beside what it describes. It takes neither the focus nor clicks. */
export class Tooltip {
  constructor(
    /** The screen that it belongs to. */
    protected readonly screen: Screen,
  ) {
    if (!(screen instanceof Screen))
      throw new PixtermError('A tooltip takes its screen, as in new Tooltip(this).');
    presenters.set(this, new Presenter(screen));
  }

  /**
   * Shows a text beside an area or a cell in this frame, over all else that the screen draws; call it in `render()`.
   * Beside a widget, it shows only while the player points at it or has moved the focus to it. Without an anchor or
   * a text it shows nothing. Of several calls, the last that has something to show wins.
   */
  draw(
    anchor: Area | Point | Widget | undefined,
    text: TextContent | undefined,
    options: TooltipOptions = {},
  ): void {
    checkChoice('side', options.side, SIDES);
    if (options.wrapWidth !== undefined && !(options.wrapWidth >= 1))
      throw new PixtermError(`wrapWidth must be a number from 1 up, not ${quote(options.wrapWidth)}.`);
    if (!anchor) return;
    const cells = anchor instanceof Widget ? anchor : cellsOf(this.screen, anchor);
    if (!layoutText(text ?? '', { ansi: options.ansi }).text.trim()) return;
    const presenter = presenters.get(this) as Presenter;
    presenter.tips.push({ anchor: cells, text: text as TextContent, options: { ...options } });
    // As the last part, it draws over the screen's consoles too.
    const { parts } = scopeOf(this.screen);
    parts.delete(presenter);
    parts.add(presenter);
  }
}

/** The cells of the screen in which an anchor shows. */
function cellsOf({ cli }: Screen, anchor: Area | Point): Rect {
  if (typeof anchor !== 'object' || !('columns' in anchor || typeof anchor.x === 'number'))
    throw new PixtermError(
      `A tooltip's draw takes a rectangle, a cell or a widget first, not ${quote(anchor)}.`,
    );
  if ('columns' in anchor || 'width' in anchor) return clipOf(cli.view(rectOf(anchor)));
  const { x, y } = pointerCell(anchor) ?? anchor;
  return clipOf(cli.view(rectOf({ x, y, width: 1, height: 1 })));
}

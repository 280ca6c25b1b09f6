import { real } from '../../features/replay/globals.ts';
import type { Frame } from '../../game/frame.ts';
import type { Failure } from '../../game/guard.ts';
import type { Host, HostLink } from '../../game/host.ts';
import type { GameOptions } from '../../game/options.ts';
import { Pacer } from '../../game/pacer.ts';
import { fillIn, TERMINAL_TOO_SMALL } from '../../game/words.ts';
import type { GameEvent } from '../../input/events.ts';
import { layoutText } from '../../text/layout-text.ts';
import { colorDepthOf } from './colors.ts';
import { Display } from './display.ts';
import { InputDecoder, type Report } from './input-decoder.ts';
import { KEY_TIMEOUT, KeyTracker } from './key-tracker.ts';
import { Keypad } from './keypad.ts';
import { type Notice, noticeOf } from './notice.ts';
import { Tty, type TtyListener } from './tty.ts';
import { windowsNotice } from './windows.ts';

/** Runs a game in the terminal that the process was started in. */
export class TerminalHost implements Host, TtyListener {
  readonly cellSize = { width: 8, height: 16 };
  private readonly tty: Tty;
  private readonly pacer: Pacer;
  private readonly display = new Display(colorDepthOf(process.env, process.platform));
  private readonly decoder = new InputDecoder((report) => this.take(report));
  private readonly keys = new KeyTracker(
    (event) => this.link.send(event),
    Number(process.env.PIXTERM_KEY_TIMEOUT) || KEY_TIMEOUT,
  );
  private readonly keypad = new Keypad(process.env.PIXTERM_PAD_DIGITS === '1');
  private readonly buttons = new Set<number>();
  private link!: HostLink;
  private clock: NodeJS.Timeout | undefined;
  private inputTimer: NodeJS.Timeout | undefined;
  private isTooSmall = false;
  private isStopped = false;
  private notice: Notice | undefined;

  /** An exception in a screen ends the game, unless `outlives` says that it may yet be mended. */
  constructor(
    private readonly options: GameOptions,
    private readonly outlives?: (failure: Failure) => boolean,
  ) {
    this.tty = new Tty(this, options.title);
    this.pacer = new Pacer(options.targetFps ?? 60);
  }

  async start(link: HostLink): Promise<void> {
    Tty.check();
    this.link = link;
    this.tty.open();
    this.onResize();
    const advice = windowsNotice(process.platform, process.versions.node);
    if (advice) this.showNotice(advice);
    // Timers are coarse, so the pacer is given several ticks a frame to choose from.
    this.clock = setInterval(() => this.tick(), Math.min(10, 1000 / (this.options.targetFps ?? 60) / 3));
  }

  present(frame: Frame): void {
    if (this.checkSize()) return;
    if (this.notice && real.uptime() > this.notice.until) this.showNotice('');
    const text = this.display.update(frame);
    // A terminal that knows this mode shows the frame all at once.
    if (text) this.tty.write(`\x1b[?2026h${text}${this.notice?.drawing ?? ''}\x1b[?2026l`);
  }

  /** Shows a message over the last rows, for as long as it takes to read. An empty one takes it away. */
  showNotice(message: string): void {
    const { grid } = this.link?.frame ?? {};
    if (!grid || this.isStopped) return;
    this.display.invalidate();
    this.notice = message ? noticeOf(message, this.tty.size ?? grid) : undefined;
    if (this.notice) this.tty.write(this.notice.drawing);
  }

  fail(failure: Failure): void {
    if (!this.outlives?.(failure)) this.link.stop(failure.error ?? new Error(String(failure.error)));
  }

  stop(): void {
    this.isStopped = true;
    clearInterval(this.clock);
    clearTimeout(this.inputTimer);
    this.tty.close();
  }

  onInput(text: string): void {
    clearTimeout(this.inputTimer);
    this.inputTimer = undefined;
    this.decoder.write(text);
    const { patience } = this.decoder;
    if (patience === undefined) return;
    // After a slow frame the rest may be waiting to be read, and an immediate runs only once it has been.
    const timer = setTimeout(
      () => setImmediate(() => timer === this.inputTimer && this.decoder.flush()),
      patience,
    );
    this.inputTimer = timer;
  }

  onResize(): void {
    const { size } = this.tty;
    this.display.invalidate();
    this.isTooSmall = false;
    if (this.options.fit === 'fill' && size) this.link.send({ type: 'resize', ...size });
    else this.checkSize();
  }

  onInterrupt(): void {
    this.link.stop();
  }

  private tick(): void {
    // Whole tenths of a millisecond keep a recording's list of durations short.
    const now = Math.round(real.uptime() * 10) / 10;
    this.keys.tick(now);
    if (this.link.busy || this.isTooSmall) {
      this.pacer.restart();
      return;
    }
    const dt = Math.round(this.pacer.tick(now) * 1e4) / 1e4;
    if (dt > 0) void this.link.step(dt);
  }

  /** Says whether the grid does not fit and, when that is new, asks for more room. */
  private checkSize(): boolean {
    const { size } = this.tty;
    const { columns, rows } = this.link.frame.grid;
    if (!size || (size.columns >= columns && size.rows >= rows)) return false;
    if (this.options.fit === 'fill' || this.isTooSmall) return true;
    this.isTooSmall = true;
    const text = fillIn(this.options.words?.terminalTooSmall ?? TERMINAL_TOO_SMALL, {
      needed: `${columns}x${rows}`,
      size: `${size.columns}x${size.rows}`,
    });
    const wrapped = layoutText(text, { width: size.columns }).lines.map((line) => line.text);
    this.tty.write(`\x1b[0m\x1b[?25l\x1b[2J\x1b[H${wrapped.slice(0, size.rows).join('\r\n')}`);
    return true;
  }

  private take(report: Report): void {
    if (report.type === 'releases') {
      this.keys.hearsReleases = true;
      this.keypad.trust();
    } else if (report.type === 'key') {
      const { phase } = report;
      const stroke = this.keypad.mark(report.stroke);
      const isControl = stroke.ctrl && !stroke.shift && !stroke.alt && phase !== 'release';
      // The letter where the layout has Latin ones, and otherwise the key in that letter's place.
      const letter = /^[a-z]$/i.test(stroke.key) ? stroke.key.toUpperCase() : stroke.code.replace('Key', '');
      if (isControl && letter === 'C') this.tty.interrupt('SIGINT');
      else if (isControl && letter === 'Z') this.suspend();
      else if (!this.isTooSmall || phase === 'release') this.keys.take({ ...report, stroke }, real.uptime());
    } else if ('x' in report) {
      this.point(report);
    } else if (!this.isTooSmall || report.type !== 'text') {
      this.link.send(report);
    }
  }

  private suspend(): void {
    // The keys that are down now will come up in the shell.
    this.link.send({ type: 'blur' });
    this.tty.suspend();
    this.link.send({ type: 'focus' });
  }

  /** Outside the grid only a drag that began inside it counts, and it stays at the edge. */
  private point(event: Extract<GameEvent, { x: number }>): void {
    const { columns, rows } = this.link.frame.grid;
    const isInside = event.x < columns && event.y < rows && !this.isTooSmall;
    if (event.type === 'pointerup') {
      if (!this.buttons.delete(event.button)) return;
    } else if (!isInside && !(event.type === 'pointermove' && this.buttons.size > 0)) {
      return;
    }
    if (event.type === 'pointerdown') this.buttons.add(event.button);
    this.link.send({ ...event, x: Math.min(event.x, columns - 1), y: Math.min(event.y, rows - 1) });
  }
}

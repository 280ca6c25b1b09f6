import type { Game } from '../../../framework/game/game.ts';
import { contextOf } from '../../../framework/game/plugin.ts';
import { Display } from '../../../framework/hosts/terminal/display.ts';
import { plainTitle } from '../../../framework/hosts/terminal/tty.ts';

/** Writes a game's frames as an asciicast of version 2: a line of JSON for the header, and one for each output. */
export class AsciicastWriter {
  private readonly display = new Display(24);
  private readonly lines: string[] = [];
  private size = '';

  /** Adds the game's last frame, to be shown at this many seconds. */
  add(game: Game, time: number): void {
    const { width, height } = game;
    const { options, frame } = contextOf(game);
    const size = `${width}x${height}`;
    if (this.lines.length === 0) {
      const title = options.title === undefined ? undefined : plainTitle(options.title);
      this.lines.push(JSON.stringify({ version: 2, width, height, title, env: { TERM: 'xterm-256color' } }));
    } else if (size !== this.size) {
      this.addEvent(time, 'r', size);
    }
    this.size = size;
    const text = this.display.update(frame);
    if (text) this.addEvent(time, 'o', text);
  }

  /** The file, with the last frame held until this many seconds. */
  finish(time: number): string {
    this.addEvent(time, 'o', '\x1b[0m\x1b[?25h');
    return `${this.lines.join('\n')}\n`;
  }

  private addEvent(time: number, code: string, data: string): void {
    this.lines.push(JSON.stringify([Number(time.toFixed(4)), code, data]));
  }
}

import type { Region } from '../grid/region.ts';
import { codePointWidth, printable } from '../grid/width.ts';
import { translate } from './charsets.ts';
import { Commands, PRIVATE } from './commands.ts';
import { LastCharacter } from './last-character.ts';
import type { Handler, Parameters } from './parser.ts';
import { TAB_SIZE, type Terminal } from './terminal.ts';

/**
 * Acts on a stream that is written at a place on a surface. It shares the terminal's pen and character sets
 * but has a cursor of its own, which may leave the surface, so nothing wraps or scrolls.
 */
export class PlacedText implements Handler {
  private readonly last = new LastCharacter();
  private readonly margin: number;

  constructor(
    private readonly terminal: Terminal,
    private readonly region: Region,
    public x: number,
    public y: number,
  ) {
    this.margin = x;
  }

  print(codes: Int32Array, start: number, end: number): void {
    const { last, terminal } = this;
    const charset = terminal.charsets[terminal.shift];
    for (let at = start; at < end; at++) {
      const codePoint = translate(charset, printable(codes[at]));
      const before = last.width;
      if (last.join(codePoint)) this.x -= before;
      else last.start(codePoint, codePointWidth(codePoint));
      if (last.width > 0) this.placeLast();
    }
  }

  control(code: number): void {
    const char = String.fromCharCode(code);
    this.last.width = 0;
    if (char === '\n') this.y++;
    if (char === '\n' || char === '\r') this.x = this.margin;
    if (char === '\b') this.x--;
    if (char === '\t') this.x = this.margin + (Math.floor((this.x - this.margin) / TAB_SIZE) + 1) * TAB_SIZE;
    if (char === '\x0e' || char === '\x0f') this.terminal.shift = char === '\x0e' ? 1 : 0;
  }

  escape(prefix: number, final: string): void {
    if ('()*+'.includes(String.fromCharCode(prefix))) new Commands(this.terminal).escape(prefix, final);
  }

  sequence(prefix: number, final: string, parameters: Parameters): void {
    if (prefix === PRIVATE && parameters.at(0) === 25 && 'hl'.includes(final)) {
      this.terminal.cursorVisible = final === 'h';
    }
    if (prefix !== 0) return;
    if (final === 'm') {
      this.terminal.pen.apply(parameters);
      return;
    }
    const count = parameters.count();
    if (final === 'b') this.repeat(count);
    this.last.width = 0;
    if ('AF'.includes(final)) this.y -= count;
    if ('BEe'.includes(final)) this.y += count;
    if ('Ca'.includes(final)) this.x += count;
    if (final === 'D') this.x -= count;
    if ('EF'.includes(final)) this.x = this.margin;
    if ('G`'.includes(final)) this.x = count - 1;
    if ('Hfd'.includes(final)) this.y = count - 1;
    if ('Hf'.includes(final)) this.x = parameters.count(1) - 1;
    if (final === 'X') this.blank(this.x, this.y, count, 1);
    if ('JK'.includes(final)) this.erase(parameters.at(0), final === 'J');
  }

  private placeLast(): void {
    const { pen, grid } = this.terminal;
    this.region.place(this.x, this.y, this.last.contentIn(grid), pen.fg, pen.bg, false);
    this.x += this.last.width;
  }

  private repeat(count: number): void {
    const { last, region } = this;
    if (last.width === 0) return;
    const end = this.x + count * last.width;
    this.x += Math.max(0, Math.floor((region.clipLeft - region.originX - this.x) / last.width)) * last.width;
    while (this.x < Math.min(end, region.clipRight - region.originX)) this.placeLast();
    this.x = end;
  }

  private erase(part: number, wholeSurface: boolean): void {
    const { columns, rows } = this.region;
    if (part > 2) return;
    if (part !== 0) this.blank(0, this.y, this.x + 1, 1);
    if (part !== 1) this.blank(this.x, this.y, columns - this.x, 1);
    if (wholeSurface && part !== 0) this.blank(0, 0, columns, this.y);
    if (wholeSurface && part !== 1) this.blank(0, this.y + 1, columns, rows - this.y);
  }

  private blank(x: number, y: number, width: number, height: number): void {
    const area = this.region.part(x, y, width, height);
    for (let row = area.clipTop; row < area.clipBottom; row++)
      this.terminal.erase(area.clipLeft, area.clipRight, row);
  }
}

import type { Node } from './syntax.ts';

/** Changes to a text that keep each of its lines in place, so that its source map stays true. */
export class Edits {
  private readonly edits: { start: number; end: number; text: string; order: number }[] = [];

  constructor(private readonly code: string) {}

  insert(at: number, text: string): void {
    this.replace(at, at, text);
  }

  replace(start: number, end: number, text: string): void {
    const lines = this.code.slice(start, end).replace(/[^\n]/g, '');
    this.edits.push({ start, end, text: text + lines, order: this.edits.length });
  }

  /** Puts texts around a node, inside any that were put around the same place before. */
  wrap({ start, end }: Pick<Node, 'start' | 'end'>, before: string, after: string): void {
    this.insert(start, before);
    this.edits.push({ start: end, end, text: after, order: -this.edits.length });
  }

  toString(): string {
    let result = '';
    let at = 0;
    for (const { start, end, text } of this.edits.toSorted(
      (a, b) => a.start - b.start || a.order - b.order,
    )) {
      result += this.code.slice(at, start) + text;
      at = end;
    }
    return result + this.code.slice(at);
  }
}

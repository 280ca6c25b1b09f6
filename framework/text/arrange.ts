import { reorder } from './bidi.ts';
import type { Character } from './paragraph.ts';
import type { Slot } from './placed.ts';
import type { Row, Wrapper } from './wrap.ts';

/** The characters before which justification adds room: those after a space or, without spaces, all words. */
export function stretchPoints({ paragraph: { characters }, from, inkTo }: Row): number[] {
  let afterSpaces: number[] = [];
  let words: number[] = [];
  let hasInk = false;
  for (let at = from; at < inkTo; at++) {
    const { kind, mayStartLine, ligated } = characters[at];
    if (kind === 'tab') {
      // Room added before a tab would move what follows it off its stop.
      afterSpaces = [];
      words = [];
      hasInk = false;
    } else if (kind === 'ink') {
      if (hasInk && characters[at - 1].kind === 'space') afterSpaces.push(at);
      else if (hasInk && mayStartLine && !ligated) words.push(at);
      hasInk = true;
    }
  }
  return afterSpaces.length > 0 && afterSpaces.length * 2 >= words.length
    ? afterSpaces
    : [...afterSpaces, ...words].sort((a, b) => a - b);
}

function stretch(slots: Slot[], row: Row, slack: number, snap: (position: number) => number): void {
  const points = stretchPoints(row);
  let given = 0;
  points.forEach((at, count) => {
    const share = count === points.length - 1 ? slack : snap((slack * (count + 1)) / points.length);
    slots[at - 1 - row.from].length += share - given;
    given = share;
  });
}

/** A row's characters in the order in which they are seen, with `slack` shared out among its words. */
export function arrange(
  row: Row,
  wrapper: Wrapper,
  { slack, skipped }: { slack: number; skipped: number },
): Slot[] {
  const { paragraph, from, inkTo, to, suffix } = row;
  const slots: Slot[] = [];
  let reached = 0;
  const add = (character: Character, text: string, index: number, role: Slot['role']): void => {
    const isFirst = slots.length === 0 && role !== 'suffix';
    const length = wrapper.step(character, reached, isFirst, row.indent) - reached;
    // Letter spacing goes to the character before, so that each glyph starts at its slot's leading edge.
    const hasGap = slots.length > 0 && role !== 'hanging' && character.kind !== 'tab' && !character.ligated;
    const gap = hasGap ? wrapper.settings.letterSpacing : 0;
    if (hasGap) slots[slots.length - 1].length += gap;
    const level = role === 'text' ? character.level : paragraph.level;
    const order = paragraph.order + Math.min(from + slots.length, to - 1) - skipped;
    slots.push({ character, text, index, order, role, level, position: 0, length: length - gap });
    reached += length;
  };
  for (let at = from; at < to; at++) {
    const character = paragraph.characters[at];
    add(character, wrapper.source.text, character.start, at < inkTo ? 'text' : 'hanging');
  }
  const lastIndex = slots.at(-1)?.index ?? paragraph.characters[from]?.start ?? paragraph.start;
  for (const character of suffix?.characters ?? []) add(character, suffix?.text ?? '', lastIndex, 'suffix');
  if (slack > 0) stretch(slots, row, slack, wrapper.ruler.snap);

  reorder(slots);
  let position = 0;
  if (paragraph.level & 1) for (const slot of slots) if (slot.role === 'hanging') position -= slot.length;
  for (const slot of slots) {
    slot.position = position;
    position += slot.length;
  }
  return slots;
}

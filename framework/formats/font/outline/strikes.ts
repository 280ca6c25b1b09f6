import type { Section } from './section.ts';

const STRIKE_BYTES = 48;

/** A size for which a font holds ready-made pictures, and the rows that their lines take. */
export interface Strike {
  size: number;
  ascent: number;
  descent: number;
}

/** The strikes that an `EBLC` table lists. */
export function readStrikes(table: Section | undefined): Strike[] {
  if (!table?.length) return [];
  table.need(8 + table.u32(4) * STRIKE_BYTES, 'its list of sizes');
  return Array.from({ length: table.u32(4) }, (_, index) => {
    const at = 8 + index * STRIKE_BYTES;
    // Fonts disagree on the sign of the descent.
    const [ascent, descent] = [16, 17].map((field) => Math.abs((table.u8(at + field) << 24) >> 24));
    return { size: table.u8(at + 45), ascent, descent };
  });
}

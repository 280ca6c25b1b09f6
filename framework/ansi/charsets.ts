// What the codes from 0x5f to 0x7e draw in DEC's special graphics set.
const LINE_DRAWING = '\u00a0◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';

/** What an ASCII code stands for in the character set that a final letter names. */
export function translate(charset: string, code: number): number {
  if (charset === '0' && code >= 0x5f && code <= 0x7e) return LINE_DRAWING.charCodeAt(code - 0x5f);
  return charset === 'A' && code === 0x23 ? 0xa3 : code;
}

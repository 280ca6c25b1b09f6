import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CLI } from './cli.ts';
import { Decoder, PIECE } from './decoder.ts';

const codePointsOf = (text: string) => Array.from(text, (char) => char.codePointAt(0));
const cuts = fc.array(fc.nat(30), { maxLength: 6 });

function decode(method, source, places: number[]): number[] {
  const decoder = new Decoder();
  const edges = [0, ...places.filter((at) => at < source.length).sort((a, b) => a - b), source.length];
  return edges.slice(1).flatMap((end, at) => {
    const codes = new Int32Array(end - edges[at] + 1);
    return [...codes.subarray(0, decoder[method](source, edges[at], end, codes))];
  });
}

test('any bytes, cut anywhere, give what TextDecoder gives', () => {
  // The ends of every range in the Unicode Standard's table of well-formed UTF-8.
  const edge = fc.constantFrom(...Buffer.from('417f808f909fa0bfc0c1c2dfe0e1ecedeeeff0f1f3f4f5ff', 'hex'));
  const property = fc.property(fc.array(edge, { maxLength: 30, size: 'max' }), cuts, (values, places) => {
    const bytes = Uint8Array.of(0x2e, ...values, 0x2e);
    expect(decode('fromBytes', bytes, places)).toEqual(codePointsOf(new TextDecoder().decode(bytes)));
  });
  fc.assert(property, { seed: 8, numRuns: 5000 });
});

test('any text, cut anywhere, gives its code points and its lone surrogates', () => {
  const unit = fc.constantFrom('a', '\ud7ff', '\ud800', '\udbff', '\udc00', '\udfff', '\ue000');
  const property = fc.property(fc.string({ unit, maxLength: 30, size: 'max' }), cuts, (text, places) => {
    expect(decode('fromText', `${text}.`, places)).toEqual(codePointsOf(`${text}.`));
  });
  fc.assert(property, { seed: 8, numRuns: 2000 });
});

test.each([String, Buffer.from])('what lies across two pieces of a long write stays whole (%#)', (given) => {
  for (let before = PIECE - 16; before <= PIECE; before++) {
    const cli = new CLI({ columns: 10, rows: 1 });
    cli.write(given(`${'\r'.repeat(before)}\x1b[31m👍🏽e\u0301`));
    expect([cli.lines(), cli.cursor.x, cli.cell(2, 0).fg]).toEqual([['👍🏽e\u0301'], 3, 1]);
  }
});

test('a byte-order mark takes no cell', () => {
  const cli = new CLI({ columns: 4, rows: 1 });
  cli.write(Buffer.from('\ufeffab'));
  expect([cli.lines(), cli.cursor.x]).toEqual([['ab'], 2]);
});

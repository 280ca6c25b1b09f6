import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PixtermError } from '../../platform/errors.ts';
import { loadFont } from './load-font.ts';
import { previewFont } from './preview.ts';
import { SAMPLES, type Sample, utf8 } from './samples.fixture.ts';

const numRuns = Number(process.env.FUZZ_RUNS ?? 200);
const WORDS = [
  '-1',
  '0',
  '.5',
  '1e99',
  '99999',
  'NaN',
  '"',
  '\n',
  ' ',
  '[]',
  'null',
  '{}',
  '<',
  '=',
  '\0\0\0\0',
];

const edit = fc.record({
  at: fc.nat(),
  remove: fc.constantFrom(0, 1, 1, 1, 2, 4, 30, 9999),
  insert: fc.oneof(fc.uint8Array({ maxLength: 2 }), fc.constantFrom(...WORDS).map(utf8)),
  overwrite: fc.boolean(),
});

const fromHex = (hex: string): Sample => ({ image: Buffer.from(hex.replaceAll(' ', ''), 'hex') });

// Two by two pixels in each of the other image formats that are decoded here.
const IMAGES = {
  gif: fromHex('474946383961 0200 0200 800000 000000ffffff 2c 00000000 0200 0200 00 02 03 440205 00 3b'),
  tga: fromHex('00000b 0000000000 00000000 0200 0200 08 20 81ff 0100ff'),
  bmp: fromHex(
    `424d 46000000 00000000 3e000000 28000000 02000000 02000000 0100 0100 ${'00'.repeat(28)} ffffff00 80000000 40000000`,
  ),
  dds: fromHex(
    `44445320 7c000000 00000000 02000000 02000000 ${'00'.repeat(60)} 04000000 44585435 ${'00'.repeat(40)} ${'5a'.repeat(16)}`,
  ),
};

test.each<[string, Sample]>(Object.entries({ ...SAMPLES, ...IMAGES }))(
  'a damaged %s gives a font or an error of ours',
  async (kind, sample) => {
    const options = kind in IMAGES ? { tileWidth: 1, tileHeight: 1 } : {};
    expect((await loadFont(sample, options)).codePoints().length).toBeGreaterThan(0);
    const names = fc.constantFrom(...Object.keys(sample));
    const property = fc.asyncProperty(
      names,
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      async (name, edits) => {
        const bytes = [...sample[name]];
        for (const { at, remove, insert, overwrite } of edits) {
          bytes.splice(at % (bytes.length + 1), overwrite ? insert.length : remove, ...insert);
        }
        try {
          previewFont(await loadFont({ ...sample, [name]: Uint8Array.from(bytes) }, options), {
            text: 'AVB?☺',
          });
        } catch (error) {
          if (!(error instanceof PixtermError)) throw error;
        }
      },
    );
    await fc.assert(property, { seed: 4, numRuns });
  },
);

import { expect, test } from 'vitest';
import { loadFont } from './load-font.ts';
import { SAMPLES } from './samples.fixture.ts';

const fileOf = (start: string): Buffer =>
  Buffer.from(start.padEnd(start.includes('\n') ? 0 : 300, '\0'), 'latin1');

test.each([
  ['\x13TheDraw FONTS file\x1a', 'a TheDraw font'],
  ['flf2a$ 6 5 16 15 11\n', 'a FIGlet font, .* loadFiglet'],
  ['\xef\xbb\xbftlf2a$ 6 5 16\n', 'a FIGlet font'],
  [`PK\x03\x04${'\x01'.repeat(26)}big.flf`, 'a FIGlet font'],
  ['XBIN\x1a', 'an XBin picture. Load it with loadAnsi'],
  ['\xffFONT   ', 'a DOS code page file'],
  ['\x0f\0\0\x01topaz/8', 'an Amiga font'],
  ['\0\0\x03\xf3', 'an Amiga font'],
  ['PK\x08\x08BGI Stroked', 'a Borland stroke font'],
  ['FILE\0\0\0\x04PFF2', 'a GRUB font'],
  ['%!PS-AdobeFont-1.0\n', 'a Type 1 font'],
  ['\x80\x01\x10\0\0\0%!PS', 'a Type 1 font'],
  ['\0\0\x01\0\0\x01\x20\0', 'a Mac resource file'],
  ['PK\x03\x04', 'a zip archive. Unpack it first'],
  ['7z\xbc\xaf', 'a 7z archive'],
  [`${'a'.padEnd(257, '\0')}ustar`, 'a tar archive'],
  ['\x55\xaa\x40', "a PC card's BIOS"],
  ['000000\r\n1D2B53\r\n7E2553\r\n', 'a color palette. Load it with loadPalette'],
  [':10010000214601360121470136007EFE09D2190140\n:00000001FF\n', 'Intel HEX'],
  ['version https://git-lfs.github.com/spec/v1\n', 'a Git LFS pointer'],
  ['\n<!DOCTYPE html>\n<html><svg >', 'an HTML page'],
  ['RIFF\x10\0\0\0WEBPVP8L', 'a WebP image, which is not read. Save it as PNG'],
  ['\x0a\x05\x01\x08\n', 'a PCX image'],
  ['II*\0\x08', 'a TIFF image'],
  ['MM\0*', 'a TIFF image'],
  ['\0\0\0\x1cftypavif', 'an AVIF image'],
  ['8BPS\0\x01', 'a Photoshop image'],
  ['\x20\x01\0\0\xe0\xa5\x01\0\x10\0\x10\0\x20\0', 'an Aseprite image'],
  ['<?xml version="1.0"?>\n<!-- x -->\n<svg xmlns="">', 'an SVG image'],
  ['Dear reader,\n', 'in no known font format: BDF, PCF, PSF'],
])('%j is refused as %s', async (start, kind) => {
  await expect(loadFont({ 'a.fnt': fileOf(start) })).rejects.toThrow(
    new RegExp(`^a.fnt, byte 0: the file is ${kind}`),
  );
});

test("a descriptor's page is named too", async () => {
  await expect(
    loadFont({ ...SAMPLES['bmfont text'], 'page.png': fileOf('RIFF\0\0\0\0WEBP') }),
  ).rejects.toThrow('page.png, byte 0: the file is a WebP image');
});

import { expect, test } from 'vitest';
import { loadFont } from './load-font.ts';
import { SAMPLES } from './samples.fixture.ts';

const fileOf = (start: string): Buffer =>
  Buffer.from(start.padEnd(start.includes('\n') ? 0 : 300, '\0'), 'latin1');

test.each([
  ['\x13TheDraw FONTS file\x1a', 'a TheDraw font'],
  ['flf2a$ 6 5 16 15 11\n', 'a FIGlet font. Load it with loadFiglet'],
  ['\xef\xbb\xbftlf2a$ 6 5 16\n', 'a FIGlet font'],
  ['XBIN\x1a', 'XBin art. Load it with loadAnsi .* art.font'],
  ['\xffFONT   ', 'a DOS code page file'],
  ['\x0f\0\0\x01topaz/8', 'an Amiga font'],
  ['\0\0\x03\xf3', 'an Amiga font'],
  ['PK\x08\x08BGI Stroked', 'a Borland stroke font'],
  ['FILE\0\0\0\x04PFF2', 'a GRUB font'],
  ['%!PS-AdobeFont-1.0\n', 'a Type 1 font'],
  ['\x80\x01\x10\0\0\0%!PS', 'a Type 1 font'],
  ['\0\0\x01\0\0\x01\x20\0', 'a Mac resource file'],
  ['PK\x03\x04', 'an archive .ZIP.\\. Unpack it first'],
  ['7z\xbc\xaf', 'an archive .7z'],
  [`${'a'.padEnd(257, '\0')}ustar`, 'an archive .TAR'],
  ['\x55\xaa\x40', "a PC card's BIOS"],
  ['000000\r\n1D2B53\r\n7E2553\r\n', 'a color palette. Load it with loadPalette'],
  [':10010000214601360121470136007EFE09D2190140\n:00000001FF\n', 'an Intel HEX program'],
  ['version https://git-lfs.github.com/spec/v1\n', 'a Git LFS pointer'],
  ['\n<!DOCTYPE html>\n<html><svg >', 'an HTML page'],
  ['RIFF\x10\0\0\0WEBPVP8L', 'a WebP image. It is not read, so save it as PNG'],
  ['\x0a\x05\x01\x08\0\0', 'a PCX image'],
  ['II*\0\x08', 'a TIFF image'],
  ['MM\0*', 'a TIFF image'],
  ['\0\0\0\x1cftypavif', 'an AVIF image'],
  ['8BPS\0\x01', 'a Photoshop image'],
  ['\x20\x01\0\0\xe0\xa5\x01\0\x10\0\x10\0\x20\0', 'an Aseprite image'],
  ['<?xml version="1.0"?>\n<!-- x -->\n<svg xmlns="">', 'an SVG image'],
  ['# combine partial fonts\nnone.00-17.08\n', 'a list of partial fonts'],
  ['Dear reader,\n', 'in no known font format: BDF, PCF, PSF'],
])('%j is refused as %s', async (start, kind) => {
  await expect(loadFont({ 'a.fnt': fileOf(start) })).rejects.toThrow(
    new RegExp(`^a.fnt, byte 0: the file is ${kind}`),
  );
});

test('a zipped FIGlet font is known by its name', async () => {
  await expect(loadFont({ 'big.flf': fileOf('PK\x03\x04') })).rejects.toThrow('a FIGlet font');
});

test("a descriptor's page is named too", async () => {
  await expect(
    loadFont({ ...SAMPLES['bmfont text'], 'page.png': fileOf('RIFF\0\0\0\0WEBP') }),
  ).rejects.toThrow('page.png, byte 0: not a PNG, GIF, JPEG, BMP, TGA or DDS image, but a WebP image');
});

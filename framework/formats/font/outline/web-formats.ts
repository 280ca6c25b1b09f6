import { Unzlib } from 'fflate';
import { messageOf } from '../../../platform/errors.ts';
import { inflate } from '../../../platform/inflate.ts';
import type { Section } from './section.ts';
import { checkUnpackedSize, type Tables, tableLabel } from './sfnt.ts';

const EOT_MTX = 0x4;
const EOT_XOR = 0x1000_0000;
const WOFF2_GLYF = 10;
const WOFF2_LOCA = 11;
const WOFF2_OWN_TAG = 63;

function unpackTable(packed: Section, length: number): Section {
  try {
    const bytes = inflate(Unzlib, packed.bytes, length + 1);
    if (bytes.length > length) throw new Error(`it holds more than its stated ${length} bytes`);
    if (bytes.length < length) throw new Error(`it holds ${bytes.length} of its stated ${length} bytes`);
    return packed.unpackedAs(bytes);
  } catch (error) {
    return packed.fail(`${packed.label} cannot be unpacked: ${messageOf(error)}`);
  }
}

/** The tables of a WOFF file. */
export function unpackWoff(file: Section): Tables {
  file.need(44, 'the header');
  file.need(file.u32(8), 'its stated length');
  const records = Array.from({ length: file.u16(12) }, (_, index) => 44 + index * 20);
  const size = records.reduce((sum, at) => sum + Math.max(file.u32(at + 8), file.u32(at + 12)), 0);
  checkUnpackedSize(Math.max(size, file.u32(16)), file, 16);
  return new Map(
    records.map((at) => {
      const packed = file.part(file.u32(at + 4), file.u32(at + 8), tableLabel(file.tag(at)));
      const length = file.u32(at + 12);
      return [file.tag(at), packed.length === length ? packed : unpackTable(packed, length)];
    }),
  );
}

/** Adds up the sizes that a WOFF2 file's directory states, and finds where it ends. */
function measureWoff2(file: Section): { size: number; end: number } {
  let at = 48;
  let size = 0;
  const readLength = (): number => {
    let value = 0;
    for (let digits = 0; digits < 5; digits++) {
      const byte = file.u8(at++);
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
    return file.fail('the table directory is damaged: a length does not end', at);
  };
  for (let left = file.u16(12); left > 0; left--) {
    const flags = file.u8(at++);
    const known = flags & 63;
    const ownTag = known === WOFF2_OWN_TAG ? file.tag(at) : '';
    at += ownTag.length;
    const isOutlines = known === WOFF2_GLYF || known === WOFF2_LOCA || ['glyf', 'loca'].includes(ownTag);
    const isTransformed = isOutlines === (flags >> 6 === 0);
    size += Math.max(readLength(), isTransformed ? readLength() : 0);
  }
  return { size, end: at };
}

/** The TTF, OTF or collection inside a WOFF2 file. */
export async function unpackWoff2(file: Section): Promise<Section> {
  file.need(48, 'the header');
  file.need(file.u32(8), 'its stated length');
  const { size, end } = measureWoff2(file);
  checkUnpackedSize(Math.max(size, file.u32(16)), file, 16);
  const packed = file.part(end, file.u32(20), 'the compressed data');
  const { default: decompress } = await import('woff2-encoder/decompress');
  const bytes = await decompress(file.bytes.subarray(0, file.u32(8))).catch(() =>
    packed.fail('the compressed data is damaged, or does not match the table directory'),
  );
  return packed.unpackedAs(bytes, 'the unpacked font');
}

/** The TTF or OTF inside an EOT file. */
export function unpackEot(file: Section): Section {
  const [total, length, , flags] = [0, 4, 8, 12].map((at) => file.u32(at, true));
  if (flags & EOT_MTX) {
    file.fail(
      'this EOT is compressed with MicroType Express (MTX), which is not supported; use a TTF or WOFF',
      12,
    );
  }
  file.need(total, 'its stated length');
  if (length > total) file.fail(`a font of ${length} bytes cannot be inside a file of ${total}`, 4);
  const font = file.part(total - length, length, 'the embedded font');
  return flags & EOT_XOR ? font.unpackedAs(font.bytes.map((byte) => byte ^ 0x50)) : font;
}

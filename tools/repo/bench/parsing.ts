import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import xterm from '@xterm/headless';
import { CLI } from 'pixterm';
import { type Comparison, compare, cpuTime, interleave } from './results.ts';

const BYTES = 8_000_000;
const CHUNK = 65_536;

const lines = (count: number, lineOf: (index: number) => string): Uint8Array =>
  Buffer.from(Array.from({ length: count }, (_, index) => lineOf(index)).join(''));

/** Samples of the streams that are timed, by name. */
export const STREAMS: Record<string, Uint8Array> = {
  'scrolling text': lines(
    500,
    (line) =>
      `${line}: ${'the quick brown fox jumps over a lazy dog, '.repeat(3).slice(0, 20 + (line % 90))}\r\n`,
  ),
  'dense 24-bit SGR': lines(
    4800,
    (cell) => `\x1b[38;2;${cell % 256};${(cell * 7) % 256};90;48;2;12;${(cell * 3) % 256};${cell % 99}m▀`,
  ),
  CJK: lines(
    20_000,
    (at) => String.fromCodePoint(0x4e00 + ((at * 31) % 9000)) + (at % 47 === 46 ? '\r\n' : ''),
  ),
};

function recordings(): Record<string, Uint8Array> {
  const folder = join(process.env.PIXTERM_CORPUS ?? '', 'ansi');
  if (!process.env.PIXTERM_CORPUS || !existsSync(folder)) {
    console.log('\nPIXTERM_CORPUS names no folder, so the recordings are left out.');
    return {};
  }
  const names = readdirSync(folder).filter((name) => name.endsWith('.ansi'));
  return {
    recordings: Buffer.concat(
      names.flatMap((name) => [Buffer.from('\x1bc'), readFileSync(join(folder, name))]),
    ),
  };
}

/** Cuts a stream, repeated up to a size, into the pieces in which a pipe would hand it over. */
export function chunksOf(sample: Uint8Array, size: number): Uint8Array[] {
  const stream = Buffer.concat(Array.from({ length: Math.ceil(size / sample.length) }, () => sample));
  return Array.from({ length: Math.ceil(stream.length / CHUNK) }, (_, at) =>
    stream.subarray(at * CHUNK, (at + 1) * CHUNK),
  );
}

/** Throughput of the escape parser and the grid behind it. */
export async function parsing(): Promise<Comparison[]> {
  const results: Comparison[] = [];
  for (const [name, sample] of Object.entries({ ...STREAMS, ...recordings() })) {
    const chunks = chunksOf(sample, BYTES);
    const megabytes = chunks.reduce((sum, chunk) => sum + chunk.length, 0) / 1e6;
    const ours = new CLI({ convertEol: false });
    const theirs = new xterm.Terminal({
      cols: 120,
      rows: 40,
      scrollback: 0,
      allowProposedApi: true,
      logLevel: 'off',
    });
    const contenders = {
      pixterm: () => cpuTime(() => chunks.map((chunk) => ours.write(chunk))),
      '@xterm/headless': () =>
        cpuTime(() =>
          Promise.all(chunks.map((chunk) => new Promise<void>((done) => theirs.write(chunk, done)))),
        ),
    };
    // The first rounds mostly time the compiler.
    await interleave(contenders);
    const samples = await interleave(contenders);
    const row = theirs.buffer.active.getLine(20)?.translateToString(true).trimEnd();
    if (ours.lines()[20] !== row) throw new Error(`The two screens differ after ${name}.`);
    results.push(
      compare(`Parsing ${name}`, 'CPU ms a megabyte', samples, (milliseconds) => milliseconds / megabytes),
    );
  }
  return results;
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import { gunzipSync, gzipSync } from 'node:zlib';
import { CLI, Game, loadAsset, record, Screen } from 'pixterm';
import { encodeXp, loadAnsi, loadXp } from 'pixterm/art';
import { loadFont } from 'pixterm/fonts';
import { checkReplay, launch } from 'pixterm/testing';
import { describe, expect, onTestFinished, test } from 'vitest';

/** Serves a file as itch.io does: content that is gzip is declared as the encoding, so it arrives unpacked. */
async function served(bytes, name) {
  const server = createServer((_, response) => {
    response.writeHead(200, {
      'content-encoding': 'gzip',
      'content-length': bytes.length,
      connection: 'close',
    });
    response.end(bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/${name}`;
}

const BDF = `STARTFONT 2.1\nFONT a\nSIZE 2 72 72\nFONTBOUNDINGBOX 3 2 0 0\nCHARS 1
STARTCHAR A\nENCODING 65\nDWIDTH 3 0\nBBX 3 2 0 0\nBITMAP\nA0\n40\nENDCHAR\nENDFONT\n`;

function xp() {
  const cli = new CLI({ columns: 2, rows: 1 });
  cli.print('hi', 0, 0);
  return encodeXp(cli);
}

describe.each([
  ['as it is', (bytes) => bytes],
  ['unpacked by its host', served],
])('a gzipped file that arrives %s', (_, deliver) => {
  test('loads as art', async () => {
    expect((await loadXp(await deliver(xp(), 'a.xp'))).lines()).toEqual(['hi']);
    expect((await loadXp(await deliver(gzipSync(xp()), 'a.xp.gz'))).lines()).toEqual(['hi']);
    expect((await loadAnsi(await deliver(gzipSync('\x1b[31mhi'), 'a.ans'))).lines()).toEqual(['hi']);
    await expect(loadAnsi(await deliver(xp(), 'a.xp'))).rejects.toThrow('load it with loadXp');
  });

  test('loads as a font', async () => {
    expect((await loadFont(await deliver(gzipSync(BDF), 'a.bdf.gz'))).glyph(65).width).toBe(3);
  });

  test('loads as an asset', async () => {
    const asset = await loadAsset(await deliver(gzipSync('[1]'), 'a.json.gz'));
    expect([asset.text, asset.json, [...asset.unpacked]]).toEqual(['[1]', [1], [0x5b, 0x31, 0x5d]]);
  });

  test('plays as a replay', async () => {
    const createGame = () => {
      const game = new Game();
      game.switchScreen(class extends Screen {});
      return game;
    };
    const recorder = record();
    await launch(createGame);
    await checkReplay(createGame, await deliver(gzipSync(await recorder.toText()), 'a.replay.json.gz'));
  });

  test('is held to the limits', async () => {
    const bomb = gzipSync(Buffer.alloc(70e6), { level: 1 });
    await expect(loadXp(await deliver(bomb, 'a.xp'))).rejects.toThrow(/limit (of|is) 67108864/);
  });
});

test("an asset's bytes stay as they came, even if they only look gzipped", async () => {
  const packed = gzipSync('text');
  expect(String(gunzipSync((await loadAsset(packed)).bytes))).toBe('text');
  const damaged = await loadAsset(packed.subarray(0, 12));
  expect(damaged.bytes.length).toBe(12);
  expect(() => damaged.text).toThrow('the packed data is damaged');
});

test('a file that is packed over and over is refused', () =>
  expect(loadAnsi(gzipSync(gzipSync(gzipSync('hi'))))).rejects.toThrow('gzipped more than twice'));

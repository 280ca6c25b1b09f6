import { Game, Screen } from 'pixterm';
import { BDFFont } from 'pixterm/fonts';
import { launch } from 'pixterm/testing';
import * as text from 'pixterm/text';
import { expect, test } from 'vitest';
import { frames, screenshot, useBrowser } from '../../tools/repo/test-support/browser.ts';
import { largestDifference } from '../hosts/browser/drawing.fixture.ts';

const pages = useBrowser();
const SIZE = { columns: 80, rows: 20 };

const SCENE = `(game, { drawTextSprites }, font) => {
  let top = 0;
  for (const height of [24, 20, 16, 14, 12, 10, 9, 8, 6]) {
    drawTextSprites(game, 'The quick brown fox jumps, 1234567890 ╔═╗', 0, top / 16, { font, height, fit: 'shrink' });
    top += height + 4;
  }
  const box = { font, width: 400 };
  const { pen } = drawTextSprites(game, 'Guard: ', 0, 11, { ...box, scale: 2, fg: 'yellow' });
  drawTextSprites(game, 'Halt! Who goes there at this hour of the night?', 0, 11, { ...box, pen });
}`;

test.each(['canvas', 'webgl'])(
  'the %s painter shows shrunk and continued text as png() does',
  async (renderer) => {
    const [scene, font] = [new Function(`return ${SCENE}`)(), await BDFFont.getFont(24)];
    const run = await launch(() => {
      const game = new Game(SIZE);
      game.switchScreen(
        class extends Screen {
          render() {
            scene(game, text, font);
          }
        },
      );
      return game;
    });
    const page = await pages.open(
      `import { Game, Screen } from 'pixterm';
    import { BDFFont } from 'pixterm/fonts';
    import * as text from 'pixterm/text';
    const font = await BDFFont.getFont(24);
    const game = new Game(${JSON.stringify({ ...SIZE, renderer })});
    game.switchScreen(class extends Screen { render() { (${SCENE})(game, text, font); } });
    game.run();`,
      { viewport: { width: 640, height: 320 } },
    );
    await frames(page);
    const shot = await screenshot(page);
    expect(shot.colors().length).toBeGreaterThan(10);
    expect(largestDifference(shot, run.host.paint())).toBeLessThanOrEqual(2);
  },
);

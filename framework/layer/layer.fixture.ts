import { decode } from 'fast-png';
import { Game, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';

/** A game of one screen that draws by a function. Its cells are 8 by 16 pixels. */
export function gameThat(render, options = {}, handleEvent = () => {}) {
  return () => {
    const game = new Game({ columns: 12, rows: 5, ...options });
    game.switchScreen(
      class extends Screen {
        render() {
          render(this.cli, game);
        }
        handleEvent(event) {
          handleEvent(event, game);
        }
      },
    );
    return game;
  };
}

export const show = (...given) => launch(gameThat(...given));

/** A run's last frame, and the `[red, green, blue]` of each pixel. */
export function pixelsOf(run) {
  const { data, width, height, channels } = decode(run.png());
  const at = (x, y) => [...data.subarray((y * width + x) * channels, (y * width + x) * channels + 3)];
  return { width, height, at };
}

/** A sheet of tiles of one size, each a list of `[red, green, blue, alpha]`. Tile `n` is also the letter `a` + `n`. */
export function sheetOf(width, height, tiles, color = true) {
  const glyphs = tiles.map((pixels) => ({
    width,
    height,
    left: 0,
    top: height,
    advance: width,
    alpha: Uint8Array.from(pixels, (pixel) => pixel[3]),
    rgba: color ? Uint8Array.from(pixels.flat()) : undefined,
  }));
  const glyph = (code) => glyphs[code - 0x61];
  return {
    name: 'sheet',
    cellWidth: width,
    metrics: { ascent: height, descent: 0, lineHeight: height, capHeight: height, xHeight: height },
    glyph,
    glyphById: glyph,
    tile: (index) => glyphs[index],
    kerning: () => 0,
    codePoints: () => glyphs.map((_, at) => 0x61 + at),
  };
}

import type { Game, Rect } from 'pixterm';
import { drawTextSprites, rainbow, shake, type TextEffect, typewriter, wave } from 'pixterm/text';
import { drawPanel, readableColor, splitColumns, splitRows, themeColors } from 'pixterm/widgets';
import { type Fonts, inPixels, rowsHigh } from '../fonts.ts';

const SPEECH =
  'You came for the lamp? It has not been lit since the night the sea began to sing. Climb if you must, but mind the last step: it bites.';

/** An effect of our own: each letter fades in and out a little after its neighbour. */
const shimmer: TextEffect = (sprite) => {
  if (!sprite.reducedMotion) sprite.opacity *= 0.65 + 0.35 * Math.sin(sprite.time * 5 - sprite.order);
};

const SAMPLES: [string, TextEffect][] = [
  ['wave', wave()],
  ['shake', shake()],
  ['rainbow', rainbow()],
  ['your own', shimmer],
];

/** The range of a phrase in the speech, for an effect that acts on it alone. */
function phrase(words: string): { from: number; to: number } {
  const from = SPEECH.indexOf(words);
  return { from, to: from + words.length };
}

/** Text and single glyphs as sprites. Everything here follows from the game's time. */
export class EffectsPage {
  since = 0;

  constructor(readonly game: Game) {}

  restart(): void {
    this.since = this.game.time;
  }

  draw(area: Rect, fonts: Fonts): void {
    const { game } = this;
    const [title, samples, bottom] = splitRows(area, [7, 5, '*'], 1);
    drawTextSprites(game, 'The Lighthouse', title.x, title.y, {
      ...inPixels(game, title),
      font: fonts.Serif,
      fit: 'fill',
      align: 'center',
      effects: [wave({ speed: 0.4, amplitude: rowsHigh(game, 0.4) }), rainbow({ speed: 2 })],
    });
    splitColumns(samples, ['*', '*', '*', '*'], 2).forEach((column, at) => {
      const [name, effect] = SAMPLES[at];
      const inside = drawPanel(game.cli, column);
      drawTextSprites(game, name, inside.x, inside.y, {
        ...inPixels(game, inside),
        font: fonts.Sans,
        size: rowsHigh(game, 1.7),
        align: 'center',
        verticalAlign: 'middle',
        effects: [effect],
      });
    });
    const [speech, fight] = splitColumns(bottom, ['*', 33], 2);
    this.drawSpeech(drawPanel(game.cli, speech, { title: 'typewriter' }), fonts);
    this.drawFight(drawPanel(game.cli, fight, { title: 'between the cells' }), fonts);
  }

  drawSpeech(area: Rect, fonts: Fonts): void {
    const { game } = this;
    const inColor = (color: string) => [readableColor(game.cli, color)];
    drawTextSprites(game, SPEECH, area.x, area.y, {
      ...inPixels(game, area),
      font: fonts.Serif,
      size: rowsHigh(game, 1.3),
      verticalAlign: 'middle',
      effects: [
        typewriter({ since: this.since }),
        wave(phrase('the sea began to sing')),
        rainbow({ ...phrase('the sea began to sing'), colors: inColor('cyan') }),
        shake(phrase('it bites')),
        rainbow({ ...phrase('it bites'), colors: inColor('red') }),
      ],
    });
  }

  /** A hero glides up to a dragon every two seconds, and the blow throws sparks and a number. */
  drawFight(area: Rect, fonts: Fonts): void {
    const { game } = this;
    const colors = themeColors(game.cli);
    const time = game.reducedMotion ? 0.4 : game.time - this.since;
    const sinceBlow = time % 2;
    const dragon = { x: area.x + area.width - 9, y: area.y + area.height - 4 };
    game.cli.print('▔'.repeat(area.width), area.x, dragon.y + 2, { fg: colors.border });
    const distance = 2.5 + 15 * Math.sin((sinceBlow * Math.PI) / 2);
    game.sprites.put(dragon.x - distance, dragon.y, '@', { fg: colors.accent, scale: 2 });
    game.sprites.put(dragon.x, dragon.y, 'D', { fg: colors.good, scale: 2 });

    const opacity = 1 - sinceBlow / 1.5;
    for (let spark = 0; spark < 7; spark++) {
      const angle = 0.5 + spark * 0.36;
      const [x, y] = [Math.cos(angle) * 6 * sinceBlow, Math.sin(angle) * 5 * sinceBlow - 3 * sinceBlow ** 2];
      game.sprites.put(dragon.x + x, dragon.y - y, '*', { fg: colors.warning, opacity, depth: -1 });
    }
    const damage = 12 + ((Math.floor(time / 2) * 7) % 23);
    drawTextSprites(game, `-${damage}`, dragon.x - 1, dragon.y - 2 - 2 * sinceBlow, {
      font: fonts.Sans,
      size: rowsHigh(game, 1.5),
      style: { bold: true },
      fg: colors.danger,
      opacity,
    });
  }
}

import { Game, Screen } from 'pixterm';
import { launch, matchers } from 'pixterm/testing';
import { splitRows } from 'pixterm/widgets';
import { expect } from 'vitest';

expect.extend(matchers);

/**
 * Runs a screen that shows the widgets that `make` returns, sharing its height in order unless `draw` is given.
 * `heard` collects the actions and presses that no widget used, and `keys` the keys.
 */
export async function show(make, { columns = 30, rows = 5, draw, game: options, ...launchOptions } = {}) {
  const heard = [];
  const keys = [];
  const widgets = [];
  class Stage extends Screen {
    onInit() {
      widgets.push(...[make(this)].flat());
    }

    handleEvent(event) {
      if (event.type === 'action') heard.push(event.action);
      if (event.type === 'keydown') keys.push(event.key);
      if (event.type === 'pointerdown') heard.push(`press ${event.x},${event.y}`);
    }

    render() {
      if (draw) return draw(widgets, this);
      const areas = splitRows(this.cli, Array(widgets.length).fill('*'));
      for (const [index, widget] of widgets.entries()) widget.draw(areas[index]);
    }
  }
  const run = await launch(() => {
    const game = new Game({ columns, rows, ...options });
    game.switchScreen(Stage);
    return game;
  }, launchOptions);
  return { run, game: run.game, heard, keys, widgets, widget: widgets[0] };
}

/** A screen with nothing on it but a word in its corner, for dialogs to open over. */
export const showBackdrop = (options) =>
  show(() => [], { columns: 60, rows: 24, draw: (_, { cli }) => cli.print('Below', 0, 0), ...options });

/** Follows a promise: `value` is `'pending'` until it settles. */
export function track(promise) {
  const tracked = { value: 'pending' };
  promise.then((value) => Object.assign(tracked, { value }));
  return tracked;
}

export const numbered = (count) => Array.from({ length: count }, (_, index) => `Item ${index + 1}`);

/** WCAG 2's contrast ratio of two `#rrggbb` colours, written from the specification. */
export function contrastRatio(first, second) {
  const luminance = (hex) => {
    const [r, g, b] = [1, 3, 5]
      .map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255)
      .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  };
  const [darker, lighter] = [luminance(first), luminance(second)].sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

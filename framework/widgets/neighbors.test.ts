import { Random } from 'pixterm';
import { Button, Menu, Slider, Widget } from 'pixterm/widgets';
import { expect, test } from 'vitest';
import { neighborOf } from './neighbors.ts';
import { show } from './widgets.fixture.ts';

class Dial extends Widget {
  override handleEvent(event) {
    return event.action === 'left' || event.action === 'right';
  }
}

/**
 * Lays widgets out as a picture does, drawn in the order of the alphabet: a small letter is a button, M a menu of
 * two items, X to Z widgets of the game's own, and any other capital a slider. Gives where each move leads.
 */
async function walk(picture: string[], moves: string, prefix = 'Arrow'): Promise<string> {
  const names = [...new Set(picture.join('').replaceAll(' ', ''))].sort((a, b) => a.localeCompare(b));
  const rectOf = (name) => {
    const rows = picture.filter((row) => row.includes(name));
    const x = rows[0].indexOf(name);
    return {
      x: 4 * x,
      y: picture.indexOf(rows[0]),
      width: 4 * (rows[0].lastIndexOf(name) + 1 - x),
      height: rows.length,
    };
  };
  const make = (screen, name) => {
    if (name > 'Z') return new Button(screen, name, () => {});
    return name === 'M'
      ? new Menu(screen, ['1', '2'])
      : name >= 'X'
        ? new Dial(screen)
        : new Slider(screen, name);
  };
  const { run, widgets } = await show((screen) => names.map((name) => make(screen, name)), {
    columns: 40,
    draw: (all) => all.map((widget, index) => widget.draw(rectOf(names[index]))),
  });
  let visited = '';
  for (const move of moves) {
    await run.press(move === 't' ? 'Tab' : prefix + { u: 'Up', d: 'Down', l: 'Left', r: 'Right' }[move]);
    visited += names[widgets.findIndex((widget) => widget.focused)];
  }
  return visited;
}

test.each([
  ['a grid', ['abc', 'def', 'ghi'], 'drdrulul', 'dehifeba'],
  ['a grid, past its edges', ['abc', 'def', 'ghi'], 'ulrd', 'giga'],
  ['a grid, by Tab', ['ac', 'bd'], 'tttt', 'bcda'],
  ['a grid with a short last row', ['abc', 'd  '], 'rrd', 'bcd'],
  ['a toolbar above a list', ['abc', 'MMM', 'MMM'], 'rdduur', 'bMMMbc'],
  ['a list beside buttons', ['MMa', 'MMb', 'MMc'], 'dlr', 'bMb'],
  ['a plain column', ['aaa', 'b  ', '  c'], 'drrlu', 'bcacb'],
  ['a plain row', ['abc'], 'rddul', 'bcacb'],
  ['a column drawn out of order', ['a', 'c', 'b'], 'ddd', 'cba'],
  ['two columns of sliders', ['aa', 'BC', 'DE', 'ff'], 'ddddddu', 'BDCEfaf'],
  ["two columns of the game's own, once they have used a direction", ['aX', 'bY', ' Z'], 'rrdddd', 'XXYZab'],
])('the focus moves across %s', async (_, picture, moves, expected) => {
  expect([await walk(picture, moves), await walk(picture, moves, 'Pad')]).toEqual([expected, expected]);
});

test('in any layout, four directions reach every widget from every other', () => {
  const random = new Random(7);
  for (let round = 0; round < 200; round++) {
    const isTidy = random.chance(0.6);
    const stops = Array.from({ length: random.int(2, 7) }, () => ({
      rect: isTidy
        ? { x: 5 * random.int(0, 2), y: random.int(0, 3), width: random.pick([4, 4, 14]), height: 1 }
        : { x: random.int(0, 20), y: random.int(0, 8), width: random.int(0, 9), height: random.int(0, 3) },
      keepsSideways: random.chance(0.3),
    }));
    for (const start of stops) {
      const states = new Map([['start', [start]]]);
      for (const [at, previous] of states.values()) {
        for (const direction of at.keepsSideways ? ['up', 'down'] : ['up', 'down', 'left', 'right']) {
          const next = neighborOf(stops, at, direction, previous);
          states.set(`${stops.indexOf(next)} ${stops.indexOf(at)}`, [next, at]);
        }
      }
      expect(new Set([...states.values()].map(([at]) => at)).size, JSON.stringify(stops)).toBe(stops.length);
    }
  }
});

test('a list beside a grid wraps round, and is left sideways', async () => {
  const { run, widgets } = await show(
    (screen) => [
      ...[0, 1, 2, 3].map((at) => new Button(screen, `${at}`, () => {})),
      new Menu(screen, ['a', 'b']),
    ],
    {
      draw: (all) => {
        for (const at of [0, 1, 2, 3]) all[at].draw({ x: (at % 2) * 8, y: at >> 1, width: 7, height: 1 });
        all[4].draw({ x: 18, y: 0, width: 9, height: 2 });
      },
    },
  );
  const menu = widgets[4];
  await run.press('ArrowRight', 'ArrowRight', 'ArrowUp');
  expect([menu.focused, menu.selected]).toEqual([true, 1]);
  await run.press('ArrowDown');
  expect([menu.focused, menu.selected]).toEqual([true, 0]);
  await run.press('ArrowLeft');
  expect(widgets[1].focused).toBe(true);
});

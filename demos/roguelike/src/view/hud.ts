// What is drawn around the map.
import type { CLI, Rect } from 'pixterm';
import { layoutText } from 'pixterm/text';
import {
  drawGauge,
  drawLabel,
  drawPanel,
  type MenuItem,
  readableColor,
  splitColumns,
  splitRows,
  themeColors,
} from 'pixterm/widgets';
import { ITEMS, type ItemKind } from '../content/items.ts';
import { MONSTERS } from '../content/monsters.ts';
import { indexOf, type Point, same } from '../rules/geometry.ts';
import type { Run } from '../rules/run.ts';
import {
  armourOf,
  attackOf,
  experienceNeeded,
  type Hero,
  itemAt,
  type Monster,
  monsterAt,
  tileAt,
} from '../rules/state.ts';

const TOOLTIP_WIDTH = 30;

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const moodOf = (monster: Monster): string => (monster.frozen > 0 ? 'frozen' : monster.awake ? '' : 'asleep');

/** The kinds of item in the pack, each once. */
export const kindsInPack = (hero: Hero): ItemKind[] => [...new Set(hero.pack)];

/** The pack as a menu, with a number key for each row. */
export function packItems(hero: Hero): MenuItem[] {
  return kindsInPack(hero).map((kind, index) => {
    const count = hero.pack.filter((other) => other === kind).length;
    const { name, color } = ITEMS[kind];
    return {
      label: capitalize(name.replace('scroll of ', '')),
      color,
      key: `${index + 1}`,
      hint: `×${count}`,
    };
  });
}

function drawVitals(cli: CLI, hero: Hero, health: Rect, experience: Rect): void {
  const colors = themeColors(cli);
  const share = hero.health / hero.maxHealth;
  const color = share > 0.6 ? colors.good : share > 0.3 ? colors.warning : colors.danger;
  drawGauge(cli, health, { value: share, color, label: `Health ${hero.health}/${hero.maxHealth}` });
  drawGauge(cli, experience, {
    value: hero.experience,
    max: experienceNeeded(hero),
    color: 'blue',
    label: `Level ${hero.level}`,
  });
}

/** The hero in one row, for a narrow screen. */
export function drawStatusBar(cli: CLI, area: Rect, hero: Hero): void {
  const stats = `Atk ${attackOf(hero)} Arm ${armourOf(hero)} $${hero.gold}`;
  const [health, experience, rest] = splitColumns(area, ['2*', '*', stats.length + 1], 1);
  drawVitals(cli, hero, health, experience);
  drawLabel(cli, rest, stats);
}

export function drawHeroPanel(cli: CLI, area: Rect, hero: Hero): void {
  const { muted, warning } = themeColors(cli);
  const inside = drawPanel(cli, area, { title: 'Torchbearer' });
  const [, health, , experience, , attack, armour, gold] = splitRows(inside, Array(8).fill(1));
  const stat = (row: Rect, name: string, value: number, gear?: ItemKind): void => {
    drawLabel(cli, row, [
      { text: name.padEnd(7), fg: muted },
      { text: `${value}`, bold: true, ...(row === gold && { fg: warning }) },
    ]);
    if (gear)
      drawLabel(cli, row, ITEMS[gear].name, { align: 'right', fg: readableColor(cli, ITEMS[gear].color) });
  };
  drawVitals(cli, hero, health, experience);
  stat(attack, 'Attack', attackOf(hero), hero.weapon);
  stat(armour, 'Armour', armourOf(hero), hero.armour);
  stat(gold, 'Gold', hero.gold);
}

export function drawFoesPanel(cli: CLI, area: Rect, foes: Monster[]): void {
  const { muted, danger } = themeColors(cli);
  const inside = drawPanel(cli, area, { title: 'In sight' });
  const rows = splitRows(inside, Array(foes.length).fill(1), 2 * foes.length - 1 <= inside.height ? 1 : 0);
  if (foes.length === 0) drawLabel(cli, inside, 'Only shadows.', { fg: muted });
  for (const [index, foe] of foes.entries()) {
    const { glyph, name, color, health } = MONSTERS[foe.kind];
    const [label, gauge] = splitColumns(rows[index], [12, '*']);
    drawLabel(cli, label, [
      { text: glyph, fg: readableColor(cli, color), bold: true },
      ` ${capitalize(name)}`,
    ]);
    drawGauge(cli, gauge, {
      value: foe.health,
      max: health,
      color: foe.awake ? danger : muted,
      label: moodOf(foe) || `${foe.health}`,
    });
  }
}

export interface Description {
  name: string;
  description: string;
}

/** What the hero knows of a tile: the most interesting thing on it. */
export function describe(run: Run, point: Point): Description {
  if (!run.floor.seen[indexOf(point)])
    return { name: 'Darkness', description: 'You have not seen this place.' };
  if (same(point, run.hero)) return { name: 'You', description: 'One torch against all this dark.' };
  const monster = run.sees(point) ? monsterAt(run.floor, point) : undefined;
  const item = itemAt(run.floor, point);
  if (!monster) return item ? ITEMS[item.kind] : tileAt(run.floor, point);
  const { name, description, health, attack } = MONSTERS[monster.kind];
  const title = [name, moodOf(monster)].filter(Boolean).join(', ');
  return {
    name: title,
    description: `${description}\nHealth ${monster.health}/${health}, attack ${attack}.`,
  };
}

/** Shows a description near a cell, on the side away from the hero's, and inside `area`. */
export function drawTooltip(
  cli: CLI,
  area: Rect,
  cell: Point,
  heroCell: Point,
  { name, description }: Description,
): void {
  const text = layoutText(description, { width: TOOLTIP_WIDTH });
  const [width, height] = [Math.max(text.width, name.length + 2) + 4, text.height + 2];
  const [above, below] = [cell.y - height - 1, cell.y + 2];
  const goesAbove = below + height > area.y + area.height || (cell.y <= heroCell.y && above >= area.y);
  const x = Math.max(area.x, Math.min(cell.x - 2, area.x + area.width - width));
  drawLabel(
    cli,
    drawPanel(cli, { x, y: goesAbove ? above : below, width, height }, { title: capitalize(name) }),
    description,
  );
}

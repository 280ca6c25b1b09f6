// What is drawn around the map.
import { type CLI, markup, type Rect } from 'pixterm';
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

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const moodOf = (monster: Monster): string => (monster.frozen > 0 ? 'frozen' : monster.awake ? '' : 'asleep');

/** The kinds of item in the pack, each once. */
export const kindsInPack = (hero: Hero): ItemKind[] => [...new Set(hero.pack)];

/** The pack as a menu, with a number key for each row. */
export function packItems(hero: Hero): MenuItem[] {
  return kindsInPack(hero).map((kind, index) => {
    const count = hero.pack.filter((other) => other === kind).length;
    const { name, color } = ITEMS[kind];
    const label = capitalize(name.replace('scroll of ', ''));
    return { label, color, key: `${index + 1}`, hint: `×${count}` };
  });
}

function drawVitals(cli: CLI, hero: Hero, health: Rect, experience: Rect): void {
  const share = hero.health / hero.maxHealth;
  const color = share > 0.6 ? 'good' : share > 0.3 ? 'warning' : 'danger';
  const progress = hero.experience / experienceNeeded(hero);
  drawGauge(cli, health, { value: share, color, label: `Health ${hero.health}/${hero.maxHealth}` });
  drawGauge(cli, experience, { value: progress, color: 'blue', label: `Level ${hero.level}` });
}

/** The hero in one row, for a narrow screen. */
export function drawStatusBar(cli: CLI, area: Rect, hero: Hero): void {
  const stats = `Atk ${attackOf(hero)} Arm ${armourOf(hero)} $${hero.gold}`;
  const [health, experience, rest] = splitColumns(area, ['2*', '*', stats.length + 1], 1);
  drawVitals(cli, hero, health, experience);
  drawLabel(cli, rest, stats);
}

export function drawHeroPanel(cli: CLI, area: Rect, hero: Hero): void {
  const inside = drawPanel(cli, area, { title: 'Torchbearer' });
  const [, health, , experience, , stats] = splitRows(inside, [1, 1, 1, 1, 1, '*']);
  const gear = [hero.weapon, hero.armour].map((kind) => (kind ? ITEMS[kind].name : ''));
  const numbers = markup`Attack [bold]${attackOf(hero)}[/]\nArmour [bold]${armourOf(hero)}[/]`;
  drawVitals(cli, hero, health, experience);
  drawLabel(cli, stats, [numbers, markup`\nGold   [bold yellow]${hero.gold}[/]`]);
  drawLabel(cli, stats, gear.join('\n'), { align: 'right', fg: 'cyan' });
}

export function drawFoesPanel(cli: CLI, area: Rect, foes: Monster[]): void {
  const inside = drawPanel(cli, area, { title: 'In sight' });
  const rows = splitRows(inside, Array(foes.length).fill(1), 2 * foes.length - 1 <= inside.height ? 1 : 0);
  if (foes.length === 0) drawLabel(cli, inside, 'Only shadows.', { fg: themeColors(cli).muted });
  for (const [index, foe] of foes.entries()) {
    const { glyphs, name, color, health } = MONSTERS[foe.kind];
    const [left, gauge] = splitColumns(rows[index], [12, '*']);
    const label = moodOf(foe) || `${foe.health}`;
    drawLabel(cli, left, markup`[bold]${glyphs[0]}[/] ${capitalize(name)}`, {
      fg: readableColor(cli, color),
    });
    drawGauge(cli, gauge, { value: foe.health / health, color: foe.awake ? 'danger' : 'muted', label });
  }
}

/** What the hero knows of a tile: the most interesting thing on it. */
export function describe(run: Run, point: Point): { name: string; description: string } {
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

import type { Screen } from 'pixterm';
import { drawPanel, Menu, Table } from 'pixterm/widgets';
import { type Page, type Report, splitToFit } from './page.ts';

const METALS = { Rusty: 'red', Bronze: 'yellow', Steel: 'text', Jade: 'green', Moonlit: 'magenta' };
const WARES = ['dagger', 'sword', 'axe', 'spear', 'shield', 'helm', 'lantern', 'spoon'];
const PURSE = 300;
const BEASTS = [
  ['Rat', 'Cellars', 5, 2],
  ['Bat', 'Caves', 4, 2],
  ['Goblin', 'Everywhere', 7, 4],
  ['Ooze', 'Grottoes', 16, 3],
  ['Skeleton', 'Crypts', 15, 6],
  ['Wisp', 'Marshes', 9, 14],
  ['Harpy', 'Cliffs', 18, 7],
  ['Mimic', 'Treasuries', 22, 9],
  ['Ogre', 'Mines', 32, 15],
  ['Basilisk', 'Deserts', 40, 12],
  ['Troll', 'Bridges', 55, 14],
  ['Lich', 'Towers', 70, 20],
  ['Wyrm', 'The deep', 120, 26],
];

/** A menu that scrolls, and a table. */
export function listsPage(screen: Screen, report: Report): Page {
  const stock = Object.entries(METALS).flatMap(([metal, color], grade) =>
    WARES.map((ware) => {
      const label = `${metal} ${ware}`;
      const price = ware.length * 3 * (grade + 1) ** 2;
      const onSelect = (): void => report(`You buy the ${label.toLowerCase()} for ${price} gold.`, 'warning');
      return { label, color, hint: `${price} g`, disabled: price > PURSE, onSelect };
    }),
  );
  const shop = new Menu(screen, stock, { label: 'Shop' });
  const bestiary = new Table(screen, {
    label: 'Bestiary',
    columns: [
      'Beast',
      'Haunt',
      { title: 'Health', width: 6, align: 'right' },
      { title: 'Attack', width: 6, align: 'right' },
    ],
    rows: BEASTS,
    onSelect: (index) => report(`The ${BEASTS[index][0]} notices you.`, 'danger'),
  });
  return {
    title: 'Lists',
    draw(area) {
      const [left, right] = splitToFit(area, ['2*', '3*']);
      shop.draw(drawPanel(screen.cli, left, { title: 'Menu', footer: `${stock.length} wares` }));
      bestiary.draw(drawPanel(screen.cli, right, { title: 'Table' }));
    },
  };
}

import { type Style, styled, type View } from 'pixterm';

const STYLES = ['bold', 'dim', 'italic', 'underline', 'inverse', 'strike'] as const;

const CHARACTERS = [
  'ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789 Il1| O0o',
  'abcdefghijklmnopqrstuvwxyz !?&@#$%*(){}[]<>/~=',
  'Ærø façade Größe Łódź αβγδεζ Привет ♥♦♣♠ ←↑→↓',
];

const MAP = [
  '┌─────────┐   ╔═══════╗',
  '│··"·····!│   ║··≈≈··$║',
  '│···@·····+░░░+·≈≈≈·D·║',
  '│·g·····"·│   ║···≈··>║',
  '└─────────┘   ╚═══════╝',
];

const TILES: Record<string, Style> = {
  '@': { fg: 'yellow', bold: true },
  g: { fg: 'green' },
  D: { fg: 'red', bold: true },
  '!': { fg: 'magenta' },
  $: { fg: 'yellow' },
  '+': { fg: 'yellow' },
  '"': { fg: 'green' },
  '≈': { fg: 'blue' },
  '>': { fg: 'cyan' },
  '·': { dim: true },
  '░': { dim: true },
};

function drawPalette(view: View, top: number): void {
  for (let index = 0; index < 16; index++) {
    const [x, y] = [(index % 8) * 6, top + (index >> 3) * 2];
    view.fill(x, y, 5, 1, ' ', { bg: index });
    view.print(`${index}`.padStart(2), x, y + 1, { dim: true });
    view.print('Aa', x + 3, y + 1, { fg: index });
  }
}

function drawScene(view: View, top: number): void {
  for (const [y, row] of MAP.entries()) {
    for (const [x, char] of [...row].entries()) view.put(x, top + y, char, TILES[char]);
  }
  view.write(`HP ${styled('████████▌', { fg: 'red' })}    17/24`, 26, top);
  view.write(`MP ${styled('█████▎', { fg: 'blue' })}        9/20`, 26, top + 1);
  view.write(`You hit the ${styled('goblin', { fg: 'green' })}.`, 26, top + 3);
  view.write(`A ${styled('dragon', { fg: 'red', bold: true })} wakes up!`, 26, top + 4);
}

/** Shows off the grid's theme and font: the palette, the styles, some alphabets and a scrap of a game. */
export function drawSpecimen(view: View): void {
  drawPalette(view, 1);
  let x = 0;
  for (const style of STYLES) x += view.print(style, x, 6, { [style]: true }) + 2;
  for (const [row, line] of CHARACTERS.entries()) view.print(line, 0, 8 + row);
  drawScene(view, 12);
}

import { WebglAddon } from '@xterm/addon-webgl';
import { Terminal } from '@xterm/xterm';
import styles from '@xterm/xterm/css/xterm.css?raw';
import { everyFrame, Workload } from './workload.ts';

const work = new Workload();
const colors = work.colors.map((color) => color.join(';'));
const terminal = new Terminal({
  cols: work.columns,
  rows: work.rows,
  fontFamily: 'monospace',
  fontSize: 13,
  scrollback: 0,
});
document.head.appendChild(document.createElement('style')).textContent = styles;
terminal.open(document.body.appendChild(document.createElement('div')));
terminal.loadAddon(new WebglAddon());
terminal.write('\x1b[?25l');

// A write is parsed later and drawn later still. The next waits for both, so that each frame is really shown.
let state: 'ready' | 'parsing' | 'parsed' = 'ready';
terminal.onRender(() => {
  if (state !== 'parsed') return;
  work.markDrawn();
  state = 'ready';
});

everyFrame(() => {
  if (state !== 'ready') return;
  let text = '';
  let last = -2;
  work.advance((cell) => {
    if (cell !== last + 1)
      text += `\x1b[${Math.floor(cell / work.columns) + 1};${(cell % work.columns) + 1}H`;
    text += `\x1b[38;2;${colors[work.fgOf(cell)]};48;2;${colors[work.bgOf(cell)]}m${String.fromCharCode(work.codeOf(cell))}`;
    last = cell;
  });
  if (text === '') return;
  state = 'parsing';
  terminal.write(text, () => {
    state = 'parsed';
  });
});

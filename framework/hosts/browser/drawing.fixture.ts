/** A page whose game draws with `window.draw`, which starts as `body`. */
export const game = (options, body) => `
  import * as pixterm from 'pixterm';
  const { Game, Screen, rgb } = window.pixterm = pixterm;
  window.draw = (cli, game) => { ${body} };
  const game = window.game = new Game(${JSON.stringify(options)});
  game.addScreen('main', class extends Screen { render() { window.draw(this.cli, game); } });
  game.switchScreen('main');
  window.done = game.run();`;

export const largestDifference = (a, b) =>
  a.rgba.reduce((most, byte, at) => Math.max(most, Math.abs(byte - b.rgba[at])), 0);

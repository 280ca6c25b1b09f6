import { expect, test } from 'vitest';
import { frames, screenshot, useBrowser } from '../../tools/repo/test-support/browser.ts';

const { open } = useBrowser();

// 60 by 20 cells of 8 by 16 pixels, which fill the window: a field, a slider, a list and a button.
const form = (options = {}) => `
  import { Game, Screen } from 'pixterm';
  import { Button, Menu, Slider, splitRows, TextField, themeColors } from 'pixterm/widgets';
  import { kernelOf } from './framework/game/game.ts';
  window.chosen = [];
  const game = window.game = new Game({ columns: 60, rows: 20, ...${JSON.stringify(options)} });
  game.switchScreen(class extends Screen {
    widgets = window.widgets = [
      new TextField(this, 'Name'),
      new Slider(this, 'Volume'),
      new Menu(this, Array.from({ length: 50 }, (_, at) => 'Item ' + at), { onSelect: (at) => chosen.push(at) }),
      new Button(this, 'Go', () => chosen.push('Go')),
    ];
    render() {
      window.colors = themeColors(this.cli);
      splitRows(this.cli, [1, 1, '*', 3]).forEach((area, at) => this.widgets[at].draw(area));
    }
  });
  window.clock = kernelOf(game).clock;
  game.run();`;

async function openForm(options, pageOptions) {
  const page = await open(form(options), { viewport: { width: 480, height: 320 }, ...pageOptions });
  await page.waitForFunction('game.time > 0.1');
  return page;
}

const centre = (x, y) => ({ x: 8 * x + 4, y: 16 * y + 8 });
const state = (page, expression) => expect.poll(() => page.evaluate(expression));

/** Moves a finger with the game's clock held, so that it never counts as resting, however slow the machine is. */
async function flick(page, from, to) {
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  await page.waitForFunction('!clock.isInFrame && (clock.isInFrame = true)');
  await touch('touchStart', from);
  await touch('touchMove', to);
  await touch('touchEnd');
  await frames(page, 2);
  await page.evaluate('clock.isInFrame = false');
}

test('a finger drags a slider and a list at once, taps to choose, and swipes elsewhere', async () => {
  const page = await openForm({}, { hasTouch: true });
  await flick(page, centre(20, 1), centre(58, 1));
  await state(page, 'widgets[1].value').toBe(100);
  await flick(page, centre(20, 14), centre(20, 4));
  await state(page, 'game.cli.lines()[2]').toContain('Item 10');
  await page.touchscreen.tap(centre(20, 3).x, centre(20, 3).y);
  await state(page, 'chosen').toEqual([11]);
  await flick(page, centre(20, 19), centre(20, 9));
  await state(page, 'widgets[2].selected').toBe(10);
  expect(await page.evaluate('chosen')).toEqual([11]);
});

test('keys, the mouse and a gamepad work the form, which is painted and spoken', async () => {
  const page = await openForm();
  await page.keyboard.type('wasd é');
  await state(page, 'widgets[0].value').toBe('wasd é');
  await page.mouse.click(centre(5, 18).x, centre(5, 18).y);
  await state(page, 'chosen').toEqual(['Go']);
  const { accent, raised } = await page.evaluate('colors');
  await frames(page);
  const shot = await screenshot(page);
  expect([shot.at(40, 17 * 16), shot.at(400, 8)]).toEqual([accent, raised]);

  await page.evaluate('navigator.getGamepads = () => [{ buttons: [{ pressed: true }], axes: [] }]; 0');
  await state(page, 'chosen').toEqual(['Go', 'Go']);
  expect(await page.locator('[role=log] div').allTextContents()).toEqual(['Name, text field', 'Go, button']);
});

test('widgets in views are painted, clicked and dragged where they show', async () => {
  const page = await open(
    `import { Game, Screen } from 'pixterm';
    import { drawGauge, drawPanel, Menu, Slider, splitRows, themeColors } from 'pixterm/widgets';
    import { kernelOf } from './framework/game/game.ts';
    window.chosen = [];
    const game = window.game = new Game({ columns: 60, rows: 20 });
    game.switchScreen(class extends Screen {
      menu = new Menu(this, ['Rope', 'Lamp', 'Map', 'Oars'], { onSelect: (at) => chosen.push(at) });
      slider = window.slider = new Slider(this, '');
      render() {
        const side = this.cli.view(20, 5, 30, 10);
        const [purse, price, goods] = splitRows(drawPanel(side, side, { title: 'Shop' }), [1, 1, 3], 1);
        window.colors = themeColors(side);
        drawGauge(side, purse, { value: 0.5, label: 'Gold' });
        this.menu.draw(side.view(goods).view(0, 0, 40, 4));
        this.slider.draw(price);
      }
    });
    window.clock = kernelOf(game).clock;
    game.run();`,
    { viewport: { width: 480, height: 320 }, hasTouch: true },
  );
  await page.waitForFunction('game.time > 0.1');
  // The menu is on rows 10 to 13 from column 22, and is cut off after row 12 and column 47.
  await page.mouse.click(centre(25, 13).x, centre(25, 13).y);
  await page.mouse.click(centre(25, 11).x, centre(25, 11).y);
  await state(page, 'chosen').toEqual([1]);
  await frames(page);
  const { accent, surface, background } = await page.evaluate('colors');
  const shot = await screenshot(page);
  const row = [47, 48, 52].map((x) => shot.at(centre(x, 11).x, centre(x, 11).y));
  expect(row).toEqual([accent, surface, background]);
  await flick(page, centre(23, 8), centre(47, 8));
  await state(page, 'slider.value').toBe(100);
});

test('Tab visits each widget of an embedded game, and then leaves it', async () => {
  const html = '<div id="game" style="height: 200px"></div><a id="after" href="#">After</a>';
  const page = await openForm({ parent: '#game' }, { html });
  for (let index = 0; index < 4; index++) {
    await page.keyboard.press('Tab');
    await state(page, 'widgets.findIndex((widget) => widget.focused)').toBe(index);
    expect(await page.evaluate('document.activeElement.id')).not.toBe('after');
  }
  await page.keyboard.press('Tab');
  expect(await page.evaluate('document.activeElement.id')).toBe('after');
});

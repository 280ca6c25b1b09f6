import { Dialog, Menu, Widget } from 'pixterm/widgets';
import { expect, test } from 'vitest';
import { show, showBackdrop, track } from './widgets.fixture.ts';

test('a widget of your own may have members called group, rect and handleShortcut', async () => {
  class Radio extends Widget {
    group = 'size';
    rect = 'round';
    handleShortcut = 'no';
    isOn = false;

    handleEvent(event) {
      if (this.isActivation(event)) this.isOn = true;
      return 'x' in event;
    }

    paint(view) {
      view.print(`${this.isOn ? '(*)' : '( )'} ${this.group} ${this.rect}`, 0, 0);
    }
  }
  const { run, keys } = await show((screen) => [new Radio(screen), new Radio(screen)], { rows: 2 });
  await run.click(1, 1);
  await run.press('q');
  expect(run.lines()).toEqual(['( ) size round', '(*) size round']);
  expect(keys).toEqual(['q']);
});

test('a menu of your own may count and choose in its own way', async () => {
  class Shop extends Menu {
    count = 0;
    choose(index) {
      this.count += 10 + index;
    }
  }
  const { run, widget } = await show(
    (screen) => new Shop(screen, ['Rope', 'Lamp'], { onSelect: (index) => widget.choose(index) }),
  );
  await run.click('Lamp');
  expect(widget.count).toBe(11);
});

test('a dialog of your own may have a field called panel, and still closes on a click outside', async () => {
  class Notice extends Dialog {
    panel = 'Engines';
    render() {
      this.cli.view(this.drawFrame(10, 1)).print(this.panel, 0, 0);
    }
  }
  const { run, game } = await showBackdrop();
  const result = track(game.pushScreen(Notice));
  await run.step();
  await run.click('Engines');
  expect(result.value).toBe('pending');
  await run.click(0, 0);
  expect(result.value).toBeUndefined();
});

import type { Rect, Screen } from 'pixterm';
import {
  Button,
  Checkbox,
  centered,
  drawGauge,
  drawLabel,
  drawPanel,
  inset,
  Picker,
  Slider,
  splitColumns,
  splitRows,
  TextField,
  themeColors,
  type Widget,
} from 'pixterm/widgets';
import { type Page, type Report, splitToFit, stack } from './page.ts';

const CALLINGS = ['Knight', 'Ranger', 'Witch', 'Thief'];

/** A form, and a card that follows it. */
export function controlsPage(screen: Screen, report: Report): Page {
  const { cli, game } = screen;
  const labelWidth = 10;
  const name = new TextField(screen, 'Name', { labelWidth, placeholder: 'Type a name', maxLength: 24 });
  const calling = new Picker(screen, 'Calling', { labelWidth, values: CALLINGS });
  const might = new Slider(screen, 'Might', { labelWidth, min: 1, max: 20, value: 14 });
  const wits = new Slider(screen, 'Wits', { labelWidth, min: 1, max: 20, value: 9 });
  const oneLife = new Checkbox(screen, 'One life', { labelWidth, value: true });
  const cheats = new Checkbox(screen, 'Cheats', { labelWidth });
  cheats.disabled = true;
  const form: Widget[] = [name, calling, might, wits, oneLife, cheats];
  const title = (): string => `${name.value || 'Nobody'} the ${calling.value}`;
  const enlist = new Button(screen, 'Enlist', () => report(`${title()} joins the party.`, 'good'));
  const roll = new Button(screen, 'Roll dice', () => {
    might.value = game.random.int(1, 20);
    wits.value = game.random.int(1, 20);
    report(`You roll ${might.value} and ${wits.value}.`);
  });

  function drawCard(area: Rect): void {
    const { accent, muted } = themeColors(cli);
    const [heading, gauges, story] = splitRows(area, [1, 5, '*'], 1);
    const [health, mana, luck] = stack(gauges, 3);
    const fate = oneLife.value ? 'has one life, and means to spend it well' : 'can always try again';
    drawLabel(cli, heading, title(), { fg: accent, bold: true, align: 'center', ansi: false });
    drawGauge(cli, health, {
      value: might.value,
      max: 20,
      color: 'danger',
      label: `Health ${might.value * 5}`,
    });
    drawGauge(cli, mana, { value: wits.value, max: 20, color: 'blue', label: `Mana ${wits.value * 5}` });
    drawGauge(cli, luck, { value: 42 - might.value - wits.value, max: 40, color: 'good', label: 'Luck' });
    drawLabel(cli, story, `This ${calling.value.toLowerCase()} ${fate}. Fortune favours the feeble.`, {
      fg: muted,
      align: 'center',
    });
  }

  return {
    title: 'Controls',
    draw(area) {
      const [left, right] = splitToFit(area, ['4*', '3*']);
      const rows = stack(centered(drawPanel(cli, left, { title: 'Recruit' }), 50, 13), form.length + 1);
      for (const [index, widget] of form.entries()) widget.draw(rows[index]);
      const [, first, second] = splitColumns(rows[form.length], ['*', enlist.width, roll.width], 2);
      enlist.draw(first);
      roll.draw(second);
      drawCard(centered(inset(drawPanel(cli, right, { title: 'Labels and gauges' }), 1, 0), 50, 11));
    },
  };
}

import type { Screen } from 'pixterm';
import {
  drawLabel,
  drawPanel,
  inset,
  Menu,
  SettingsScreen,
  showAlert,
  showConfirm,
  showMenu,
  showPrompt,
  splitRows,
  themeColors,
} from 'pixterm/widgets';
import { type Page, type Report, splitToFit } from './page.ts';

const ROADS = ['The high pass', 'The old forest', 'The river'];

/** Each dialog, beside the line that opens it. */
export function dialogsPage(screen: Screen, report: Report): Page {
  const { cli, game } = screen;
  const examples = [
    {
      label: 'Alert',
      about: 'Tells the player something, and waits until they have read it.',
      code: "await showAlert(game, 'The bridge is out.');",
      async onSelect(): Promise<void> {
        await showAlert(game, 'The bridge is out.', { title: 'Halt' });
        report('You turn back.');
      },
    },
    {
      label: 'Confirmation',
      about: 'Gives true or false. Escape, the B button or a click outside is a no.',
      code: "if (await showConfirm(game, 'Open the chest?')) open();",
      async onSelect(): Promise<void> {
        if (await showConfirm(game, 'The chest is breathing. Open it?')) report('It was a mimic.', 'danger');
        else report('You leave it be.');
      },
    },
    {
      label: 'Prompt',
      about: 'Gives a line of text. A gamepad gets a keyboard on the screen.',
      code: "const name = await showPrompt(game, 'Name your ship.');",
      async onSelect(): Promise<void> {
        const name = await showPrompt(game, 'Name your ship.', { value: 'Petrel', maxLength: 20 });
        report(name ? `The ${name} sets sail.` : 'The ship stays in port.', 'accent');
      },
    },
    {
      label: 'Choice',
      about: 'Gives the index of a choice. It makes a good pause menu.',
      code: "const road = await showMenu(game, ['Pass', 'Forest']);",
      async onSelect(): Promise<void> {
        const road = await showMenu(game, ROADS, { title: 'Crossroads', text: 'Which way?' });
        report(road === undefined ? 'You make camp.' : `${ROADS[road]} it is.`);
      },
    },
    {
      label: 'Settings',
      about: 'Theme, font size, effects, volume and keys, all saved for next time.',
      code: 'game.pushScreen(SettingsScreen);',
      onSelect: () => game.pushScreen(SettingsScreen),
    },
  ];
  const menu = new Menu(
    screen,
    examples.map((example, index) => ({ ...example, key: `${index + 1}` })),
  );
  return {
    title: 'Dialogs',
    draw(area) {
      const { label, about, code } = examples[menu.selected];
      const [left, right] = splitToFit(area, ['45%', '*']);
      menu.draw(drawPanel(cli, left, { title: 'Try one' }));
      const [top, bottom] = splitRows(inset(drawPanel(cli, right, { title: label }), 1), [3, 4]);
      drawLabel(cli, top, about);
      drawLabel(cli, drawPanel(cli, bottom), code, { fg: themeColors(cli).good });
    },
  };
}

import { BDFFont, effectsOf, getThemeNames, Preferences, soundOf } from 'pixterm';
import { SettingsScreen } from 'pixterm/widgets';
import { expect, test, vi } from 'vitest';
import { kernelOf } from '../game/game.ts';
import { showBackdrop } from './widgets.fixture.ts';

const game = { actions: { openMap: ['m', 'PadY'] } };

async function openSettings(options, params) {
  const shown = await showBackdrop({ game, ...options });
  void shown.game.pushScreen(SettingsScreen, params);
  await shown.run.step();
  return shown;
}

const restart = (run) => showBackdrop({ game, storage: run });

test('the theme and the font size change at once, and are there after a restart', async () => {
  const { run, game } = await openSettings();
  const names = getThemeNames();
  const next = names[names.indexOf(game.cli.theme.name) + 1];
  await run.press('PadDown', 'PadRight', 'PadDown', 'PadRight');
  expect([game.cli.theme.name, kernelOf(game).frame.font]).toEqual([next, 12]);
  expect(run).toShow('12 px');
  const later = (await restart(run)).game;
  expect([later.cli.theme.name, kernelOf(later).frame.font, Preferences.load().themeName]).toEqual([
    next,
    12,
    next,
  ]);
});

test('effects and sound are set by mouse and keys, and are there after a restart', async () => {
  const { run } = await openSettings();
  for (const text of ['CRT look', 'Shake and fade', 'Sound', 'Mute', 'Volume']) await run.click(text);
  await run.press('End', 'ArrowLeft', 'ArrowDown', 'Home');
  expect(run).toShow('95%');
  const later = (await restart(run)).game;
  const [{ crt, motion }, { volume, musicVolume, muted }] = [effectsOf(later), soundOf(later)];
  expect({ crt, motion, volume, musicVolume, muted }).toEqual({
    crt: true,
    motion: false,
    volume: 0.95,
    musicVolume: 0,
    muted: true,
  });
});

test('the full screen box follows what the browser does', async () => {
  const { run, game } = await openSettings();
  await run.click('Full screen');
  expect(effectsOf(game).fullScreen).toBe(true);
  await run.send({ type: 'fullscreen', on: false });
  expect(run).toShow(/Full screen +\[ \]/);
});

test('a key and a button are rebound apart, kept, and reset', async () => {
  const { run } = await openSettings();
  await run.click('Controls');
  expect(run).toShow(/Open map +M PadY/);
  await run.click('Open map');
  expect(run.announcements.at(-1)).toBe('Press a key or a button for Open map.');
  await run.press('Shift', 'z');
  expect(run).toShow(/Open map +Z PadY/);
  await run.press('PadA', 'PadX');

  const later = await restart(run);
  await later.run.press('m', 'PadY', 'z', 'PadX');
  expect(later.heard).toEqual(['openMap', 'openMap']);
  await run.click('Reset all');
  expect((await restart(run)).game.actions.get('openMap')).toEqual(['m', 'PadY']);
});

test('Escape, or waiting, leaves a binding as it was', async () => {
  const { run, game } = await openSettings({}, { actions: { openMap: 'Chart' } });
  await run.press('PadLB');
  expect(run).not.toShow('Confirm');
  for (const leave of [() => run.press('Escape'), () => run.wait(9)]) {
    await run.click('Chart');
    expect(run).toShow('Press a key');
    await leave();
    expect(run).not.toShow('Press a key');
    expect(run).toShow('Settings');
  }
  expect(game.actions.get('openMap')).toEqual(['m', 'PadY']);
});

test('a choice that cannot be saved still applies, and the player is told once', async () => {
  const { run, game } = await openSettings();
  vi.spyOn(kernelOf(game).environment.store, 'write').mockImplementation(() => {
    throw new Error('full');
  });
  await run.click('CRT look');
  await run.click('Shake and fade');
  expect(effectsOf(game).crt).toBe(true);
  expect(run).toShow('Could not be saved');
  expect(run.announcements.filter((text) => text === 'Could not be saved')).toHaveLength(1);
});

test('a game with a font of its own is offered no size', async () => {
  const { run, game } = await showBackdrop();
  game.setFont(await BDFFont.getFont(16));
  void game.pushScreen(SettingsScreen);
  await run.step();
  expect(run).toShow('Theme');
  expect(run).not.toShow('Font size');
});

test.each([
  [80, 24],
  [40, 15],
  [53, 60],
])('every setting is in view on a grid of %d by %d, and Done closes it', async (columns, rows) => {
  const { run } = await openSettings({ columns, rows, game: { fit: 'fill' } });
  for (const text of ['Controls', 'Theme', 'Font size', 'CRT look', 'Shake and fade', 'Full screen'])
    expect(run).toShow(text);
  await run.click('Done');
  expect(run.text().trim()).toBe('Below');
});

test('a modifier that the game uses can be bound, and a Russian letter lasts into an English layout', async () => {
  const { run, game } = await openSettings({ game: { actions: { openMap: ['m', 'PadY'], run: ['Shift'] } } });
  const bind = async (press) => {
    await run.click('Open map');
    await press();
    await run.step();
    return game.actions.get('openMap');
  };
  const key = { key: 'п', code: 'KeyG', shift: false, ctrl: false, alt: false, meta: false, repeat: false };
  await run.click('Controls');
  expect(await bind(() => run.press('Shift'))).toEqual(['Shift', 'PadY']);
  expect(await bind(() => run.send({ type: 'keydown', ...key }))).toEqual(['g', 'PadY']);
  expect(await bind(() => run.hold('Control', 'z'))).toEqual(['Ctrl+z', 'PadY']);
});

test.each([
  [48, 60, 24],
  [105, 27, 24],
  [102, 84, 48],
])('on a touch screen of %i by %i, the largest font on offer is %i', async (columns, rows, largest) => {
  const { run, game } = await openSettings({ device: 'touch', columns, rows });
  await run.press('PadDown', 'PadDown', 'PadLeft');
  expect(kernelOf(game).frame.font).toBe(largest);
});

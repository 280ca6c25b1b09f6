import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { writeFiles } from '../../tools/repo/test-support/folders.ts';

const SCREENS = `
import { effectsOf, Game, Screen, type ScreenClass, TextConsole } from 'pixterm';
import type * as pixterm from 'pixterm';
import { SettingsScreen } from 'pixterm/widgets';
class Shop extends Screen { override onEntry(_: { gold: number; mood?: 'glad' | 'sad'; buy?(price: number): void }) {} }
class Inn extends Screen { override onEntry(_: { nights: number }) {} }
class Level extends Screen { override async onEntry(_: { depth?: number } = {}) {} }
class Title extends Screen { override onEntry() {} }
class Loose extends Screen { override onEntry(_: unknown) {} }
declare const game: Game, screen: Screen, flag: boolean;
`;

/** Each of these compiled against the first release, or uses a new name as it is meant to be used. */
const RIGHT = `
game.switchScreen(Shop, { gold: 1, mood: 'glad', buy: (price) => price.toFixed() });
game.switchScreen(Shop, { gold: 1, unused: true });
game.switchScreen(Level); game.switchScreen(Level, undefined); game.switchScreen(Loose);
game.switchScreen(Title); game.switchScreen(Title, 5); game.switchScreen('any', 5);
game.switchScreen(flag ? Shop : Inn, { gold: 1, nights: 2 }); game.switchScreen(flag ? Level : 'any');
const asked: Promise<boolean> = game.pushScreen<boolean>(Shop, { gold: 1 });
const answer: number = await game.pushScreen(Inn, { nights: 1 });
function go<Type extends ScreenClass>(type: Type, params?: unknown) { game.switchScreen(type, params); }
function relay(params: unknown) { game.switchScreen(Shop, params); game.pushScreen(Level, params); effectsOf(game).fadeTo(Shop, params, 1); }
class MySettings extends SettingsScreen { override onEntry(params?: unknown) { super.onEntry(params); } }
class OwnSettings extends SettingsScreen { override onEntry(_: { tab: number }) { super.onEntry(); } }
function vague(thing: object, fields: Record<string, unknown>) { game.switchScreen(Shop, thing); game.pushScreen(Shop, fields); }
function carry<P>(type: ScreenClass, params: P) { game.pushScreen(type, params); effectsOf(game).fadeTo('any', params, 1); }
function buy<P extends { gold: number }>(params: P) { game.switchScreen(Shop, params); }
function paired<P>(type: new () => Screen & { onEntry(params: P): void }, params: P) { game.switchScreen(type, params); }
function move(out: pixterm.TextConsole, options: pixterm.TextConsoleOptions) { out.area = options.area; }
new TextConsole(screen, { area: game.cli.view(1, 1, 9, 9), speed: 5 });
function forward(...values: Parameters<Game['switchScreen']>) { game.switchScreen(...values); }
effectsOf(game).fadeTo(Shop, { gold: 1, unused: true }, 2); effectsOf(game).fadeTo('any', undefined, 2);
class MyGame extends Game {
  options = 1; loop() {}
  override switchScreen(next: string | ScreenClass, params?: unknown) { super.switchScreen(next, params); }
  override pushScreen<Result>(next: string | ScreenClass, params?: unknown) { return super.pushScreen<Result>(next, params); }
}
class MyScreen extends Screen { declare readonly game: MyGame; }
class Wide extends Screen { width = this.game.width; }
type Named = pixterm.KeyEvent | pixterm.TextEvent | pixterm.PointerEvent | pixterm.WheelEvent | pixterm.ButtonEvent
  | pixterm.ActionEvent | pixterm.ResizeEvent | pixterm.FocusEvent | pixterm.MotionEvent | pixterm.FullScreenEvent;
const named = (event: pixterm.GameEvent): Named => event;
`;

const WRONG = [
  'game.switchScreen(Shop)',
  'game.switchScreen(Shop, {})',
  "game.switchScreen(Shop, 'gold')",
  "game.switchScreen(Shop, { gold: 'lots' })",
  'game.pushScreen(Shop, { glod: 1 })',
  'game.pushScreen(Level, { dpeth: 1 })',
  'const result: number = await game.pushScreen(Inn, 3)',
  'game.replaceScreen(screen, Shop, { nights: 1 })',
  'game.resetScreens(Inn)',
  'effectsOf(game).fadeTo(Shop, 1, 2)',
  "game.closeScreen('shop')",
];

test("the built types check a screen's parameter, and still take what was right", () => {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  // Inside the package, where `pixterm` names the package itself.
  const folder = join(root, '.cache/screen-types');
  const compilerOptions = { customConditions: [], noUnusedLocals: false, noUnusedParameters: false };
  writeFiles(folder, {
    'game.ts': SCREENS + RIGHT + WRONG.map((line) => `// @ts-expect-error\n${line};\n`).join(''),
    'tsconfig.json': JSON.stringify({
      extends: '../../tsconfig.json',
      compilerOptions,
      include: ['.'],
      exclude: [],
    }),
  });
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

import { fileURLToPath } from 'node:url';
import { BDFFont, Game, Preferences, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { expect, onTestFinished, test } from 'vitest';
import { entriesOf } from './entries.ts';

const classes = entriesOf(fileURLToPath(new URL('../../..', import.meta.url))).flatMap(({ path, exports }) =>
  exports
    .filter(({ code, isTypeOnly }) => /^(abstract )?class /.test(code) && !isTypeOnly)
    .map((declaration) => ({ path, name: declaration.name, declaration })),
);

/** How to get an object of each class whose constructor needs more than a screen. */
const MAKERS = {
  Layer: (type) => new type({ columns: 2, rows: 2 }),
  BDFFont: () => BDFFont.getFont(),
  CLI: (CLI) => new CLI(),
  Game: (_, { game }) => game,
  Picker: (Picker, screen) => new Picker(screen, 'Hat', { values: ['Cap'] }),
  PixelCanvas: (PixelCanvas) => new PixelCanvas(1, 1),
  PixtermError: (PixtermError) => new PixtermError('Bad', { file: 'a.txt', line: 1 }),
  Preferences: () => Preferences.load(),
  Saves: (Saves, { game }) => new Saves(game),
  ScreenManager: (_, { game }) => game.screens,
  Table: (Table, screen) => new Table(screen, { columns: ['Name'] }),
};

async function objectOf(name, type) {
  const isScreen = type === Screen || type.prototype instanceof Screen;
  const run = await launch(() => {
    const game = new Game({ id: 'members' });
    game.switchScreen(isScreen ? type : class extends Screen {});
    return game;
  });
  onTestFinished(() => run.game.stop());
  const screen = run.game.screens.top;
  if (isScreen) return screen;
  return name in MAKERS ? MAKERS[name](type, screen) : new type(screen);
}

/** The member names in the built declarations of a class and its ancestors. */
function declaredNames({ code, memberNames, mentions }) {
  const parentName = / extends (\w+)(<.*>)?( implements .*)?$/.exec(code)?.[1];
  const parent = mentions().find(({ name }) => name === parentName);
  return [...memberNames, ...(parent ? declaredNames(parent) : [])];
}

/** The string keys of an object and its prototypes, up to those that JavaScript provides. */
function namesOn(object) {
  if ([Object.prototype, Function.prototype, Error, Error.prototype].includes(object)) return [];
  return [...Object.getOwnPropertyNames(object), ...namesOn(Object.getPrototypeOf(object))];
}

// A game's subclass could give such a name to a member of its own. That would compile, and then break the class.
test.each(classes)(
  '$name of $path has no member that its types leave out',
  async ({ path, name, declaration }) => {
    const type = (await import(path))[name];
    const object = await objectOf(name, type);
    expect(object).toBeInstanceOf(type);
    const declared = [...declaredNames(declaration), 'constructor'];
    const ofErrors = object instanceof Error ? ['name', 'message', 'stack', 'cause'] : [];
    const hidden = [
      ...namesOn(object).filter((key) => !ofErrors.includes(key)),
      ...namesOn(type).filter((key) => !['name', 'length', 'prototype'].includes(key)),
    ].filter((key) => !declared.includes(key));
    expect(hidden).toEqual([]);
  },
);

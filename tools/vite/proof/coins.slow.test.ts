import { expect, test } from 'vitest';
import { useVisitor } from '../../repo/test-support/sites.ts';
import { fixture, openEditor, until } from './editor.fixture.ts';
import { playSteps, reload, replay, turnOf } from './steps.fixture.ts';

const visit = useVisitor();

const SHOP = `class Shop extends Screen {
  update() {
    if (this.game.input.wasPressed('cancel')) this.game.closeScreen(this);
  }

  render() {
    this.cli.print('Sold out. You have ' + score, 0, 0);
  }
}

`;

const HABITS = `import words from './words.json';

function Dog() {}
Dog.prototype.bark = function () { return 'woof'; };
const dog = new Dog();

function makeCat() {
  class Cat { call() { return 'meow'; } }
  return new Cat();
}
const cat = makeCat();

class Cow { call() { return 'moo'; } }
const cow = new Cow();
const callCow = cow.call.bind(cow);

function quack() { return 'quack'; }
const listeners = [];
listeners.push(quack);

const sounds = new Map();
sounds.set('owl', 'hoot');

window.bleat = function () { return 'baa'; };

let cached;
function crow() { return (cached ??= 'caw'); }

const { title } = words;
const initial = title[0];

export default () => [dog.bark(), cat.call(), callCow(), listeners[0](), sounds.get('owl'), crow(), bleat(), initial].join(' ');
`;

const COUNTER = /export function makeCounter[\s\S]*?\n}\n/;
const MOVED_COUNTER = `export function makeCounter(label) {
  let count = 0;
  return {
    add() {
      count++;
    },
    text: () => label + ' x' + count,
  };
}
`;

async function storageHoldsOneVisit(editor) {
  const best = /Score (\d+)/.exec(await editor.screen())[1];
  expect(await editor.page.evaluate('({ ...localStorage })')).toMatchObject({ visits: '1', best });
}

/** The game holds the old result, so the edit must either show or say how to see it. */
async function editCachedFunction(editor) {
  await editor.react(() => editor.edit('src/farm.js', 'caw', 'croak'));
  expect.soft(`${editor.outcomes.at(-1)}\n${await editor.nextScreen()}`).toMatch(/croak|F7/);
}

async function reloadAndResume(editor) {
  const place = await editor.screen();
  expect(await reload(editor)).toMatch(/Who are you\?\nThe porch$/);
  expect(await replay(editor)).not.toContain('The run differs');
  await until(editor.screen).toBe(place);
}

async function replayWithTheNewPoints(editor) {
  const turn = turnOf(await editor.screen());
  expect(await replay(editor)).toMatch(/The run differs from \d+:\d\d/);
  // Each step now gives 1000 and a roll of 1 to 9, and at most one coin of 25.
  const score = Number(/Score (\d+)/.exec(await editor.nextScreen())[1]);
  expect(score).toBeGreaterThanOrEqual(turn * 1001);
  expect(score).toBeLessThanOrEqual(turn * 1034);
}

// biome-ignore format: one save to a line
const STEPS = [
  // A script that waits for an answer.
  { save: 'the first question', file: 'story.js', edit: ['Your name?', 'Who are you?'], shows: ['Your name?', 'Who are you?'] },
  { press: [...'Ada', 'Enter'], see: /lucky number is \d+\.\nYour pet\?/ },
  { save: 'the question that is waiting', file: 'story.js', edit: ['Your pet?', 'Which pet?'], shows: ['Your pet?', 'Which pet?'] },
  { save: 'a text that is already printed', file: 'story.js', edit: ['Hello,', 'Welcome,'], shows: ['Hello,', 'Welcome,'] },
  { press: [...'ne'], see: 'Which pet? ne' },
  { save: 'a new line, under half an answer', file: 'story.js', edit: ['  await askPet', "  page.print('She nods.');\n  await askPet"], shows: ['Which pet?', 'She nods.\nWhich pet?'] },
  { save: 'a later question', file: 'story.js', edit: ['Your age?', 'How old?'] },
  { save: 'the rest of the function that is waiting', file: 'story.js', edit: ['A fine', 'A splendid'] },
  { press: [...'wt', 'Enter', 'x', 'Enter'], see: 'A splendid newt.\nHow old? x\nThat is no age.\nHow old?' },
  { save: "a comment in the script's file", file: 'story.js', edit: [/^/, '// The opening.\n'] },
  { save: 'a syntax error in the script', file: 'story.js', edit: ["'That is no age.')", "'Digits, please.'"], error: /story\.js/ },
  { save: 'its repair', file: 'story.js', edit: ["please.'", "please.')"], shows: ['That is no age.', 'Digits, please.'] },
  { save: 'an exception earlier in the script', file: 'story.js', edit: ["print('She nods.')", "prnt('She smiles.')"], error: /prnt is not a function/ },
  { save: 'its repair', file: 'story.js', edit: ['prnt', 'print'], shows: ['nods', 'smiles'] },
  { save: "the console's options, in the entry file", file: 'main.js', edit: ['The gate', 'The porch'], shows: ['The gate', 'The porch'] },
  { press: [...'36', 'Enter', 'Enter', 'ArrowRight', 'ArrowDown'], see: /Ada, 36, with a newt.*\nTurn 2, Digs 2, Score \d+, at 4,3/ },

  // Constants, tables and functions, in files that hold state.
  { save: 'a constant beside export lets', file: 'state.js', edit: ["'·'", "'░'"], shows: [/·/g, '░'] },
  { save: 'a comment in a file that writes to localStorage', file: 'state.js', edit: [/$/, '// To do: levels.\n'] },
  { save: 'a function that reads its private variables', file: 'state.js', edit: ['Old best', 'To beat'], shows: ['Old best', 'To beat'] },
  { save: 'an entry of a table', file: 'state.js', edit: ['cost: 30', 'cost: 35'], shows: ['hat 30', 'hat 35'] },
  { save: 'a new entry', file: 'state.js', edit: ['PRICES = [', "PRICES = [\n  { item: 'map', cost: 5 },"], shows: ['Shop:', 'Shop: map 5,'] },
  { save: 'imported JSON', file: 'words.json', edit: ['COIN FIELD', 'GOLD RUSH'], shows: ['COIN FIELD', 'GOLD RUSH'] },
  { save: 'imported text', file: 'help.txt', edit: ['Arrows walk', 'Arrows dig'], shows: ['Arrows walk', 'Arrows dig'] },
  { save: 'a function in a var, beside a closure with a counter', file: 'util.js', edit: ["'!'", "'!!'"], shows: ['!', '!!'] },
  { save: 'the first value of a var that is yet to change', file: 'main.js', edit: ['unlit', 'cold'], shows: ['unlit', 'cold'] },
  { save: 'a function becomes an arrow', file: 'util.js', edit: ['function wrap(value, size) {', 'const wrap = (value, size) => {'] },

  // Closures and object literals that are alive.
  { save: "a method of a factory's object", file: 'things.js', edit: ["'at '", "'on '"], shows: [/, at (\d)/, ', on $1'] },
  { save: "a method that reads its factory's variables", file: 'things.js', edit: ["'$'", "'¢'"], shows: [/\$/g, '¢'] },
  { save: 'an arrow function over a counter', file: 'util.js', edit: ["label + ' '", "label + ' x'"], shows: ['Digs ', 'Digs x'] },
  { save: "a factory's argument", file: 'state.js', edit: ["'Digs'", "'Holes'"], shows: ['Digs', 'Holes'] },
  { save: "a new method in a factory's object", file: 'things.js', edit: ['    where() {', "    mood: () => 'merry',\n    where() {"] },
  { save: 'a call of it, in the entry file', file: 'main.js', edit: ['line(help)', "line(help);\n    line('Feeling ' + player.mood())"], shows: [/$/, '\nFeeling merry'] },
  { save: "a running timer's closure", file: 'main.js', edit: [/lit';\n {4}}\)/, "bright';\n    })"], shows: ['Lamp lit', 'Lamp bright'] },
  { save: 'the closure of a timer that is yet to be set', file: 'main.js', edit: ['Boom from', 'Bang from'] },
  { press: ['f'], see: /Bang from step \d+, Booms 1/ },
  { save: 'a comment beside globals on window', file: 'state.js', edit: ['window.booms', '// For the fuse.\nwindow.booms'] },
  { save: 'a renamed variable in a closure', file: 'util.js', edit: [/\bticket\b/g, 'serial'] },
  { save: 'a file of other habits', add: { 'farm.js': HABITS }, file: 'main.js', edit: ['import help', "import farm from './farm.js';\n$&", 'line(help)', 'line(farm());\n    $&'], shows: ['Arrows', 'woof meow moo quack hoot caw baa G\nArrows'] },
  { save: "a prototype's method", file: 'farm.js', edit: ['woof', 'yap'], shows: ['woof', 'yap'] },
  { save: 'a class inside a function', file: 'farm.js', edit: ['meow', 'purr'], shows: ['meow', 'purr'] },
  { save: 'a bound method', file: 'farm.js', edit: ['moo', 'low'], shows: ['moo', 'low'] },
  { save: 'a function in a list of listeners', file: 'farm.js', edit: ["'quack'", "'honk'"], shows: ['quack', 'honk'] },
  { save: 'an entry of a Map', file: 'farm.js', edit: ['hoot', 'whoo'], shows: ['hoot', 'whoo'] },
  { save: 'a function on window', file: 'farm.js', edit: ['baa', 'meh'], shows: ['baa', 'meh'] },

  // The entry file.
  { save: 'a comment in the entry file', file: 'main.js', edit: [/^/, '// My first game.\n'] },
  { save: 'a screen in the entry file', file: 'main.js', edit: ["'Trail '", "'Path '"], shows: ['Trail', 'Path'] },
  { save: 'a renamed global', file: 'main.js', edit: [/\bcoins\b/g, 'treasure'] },
  { save: 'a renamed screen class', file: 'main.js', edit: ['class Field', 'class Meadow', ', Field)', ', Meadow)'] },
  { save: 'a new screen', file: 'main.js', edit: ['window.game', `${SHOP}window.game`, "game.switchScreen('gate')", "game.addScreen('shop', Shop);\n$&", "    if (input.wasPressed('f'))", "    if (input.wasPressed('p')) this.game.pushScreen('shop');\n$&"] },
  { press: ['p'], see: /^Sold out\. You have \d+$/ },
  { save: 'the new screen', file: 'main.js', edit: ['Sold out', 'Closed'], shows: ['Sold out', 'Closed'] },
  { press: ['Escape'], see: 'GOLD RUSH' },
  { save: "the game's options", file: 'main.js', edit: ['columns: 70', 'columns: 76', "'Feeling '", "this.cli.columns + ' wide, feeling '"], shows: ['Feeling', '76 wide, feeling'] },
  { save: 'a new package, which reads the clock on import', file: 'main.js', edit: ['import help', "import * as ROT from 'rot-js';\nimport help", 'player.mood()', 'ROT.Util.capitalize(player.mood())'], shows: ['merry', 'Merry'] },

  // Refactors, one file at a time.
  { save: 'a factory leaves its file', add: { 'counter.js': MOVED_COUNTER }, file: 'util.js', edit: [COUNTER, ''], error: /makeCounter/ },
  { save: 'its importer follows it', file: 'state.js', edit: ['./util.js', './counter.js'] },
  { save: 'the moved factory', file: 'counter.js', edit: ["' x'", "' = '"], shows: ['Holes x', 'Holes = '] },
  { save: 'an export let is renamed', file: 'state.js', edit: [/\bsteps\b/g, 'paces'], error: /steps/ },
  { save: 'its importer follows', file: 'main.js', edit: [/\bsteps\b/g, 'paces'] },
  { save: 'a method is renamed', file: 'things.js', edit: ['where()', 'place()'], error: /where is not a function/ },
  { save: 'its caller follows', file: 'main.js', edit: ['player.where', 'player.place'] },

  // Mistakes.
  { save: 'a syntax error in the entry file', file: 'main.js', edit: ["'Opened ' +", "'Began ' + +* "], error: /main\.js/ },
  { save: 'its repair', file: 'main.js', edit: ['+* ', ''], shows: ['Opened', 'Began'] },
  { save: 'broken JSON', file: 'words.json', edit: ['"GOLD RUSH"', '"GOLD FEVER'], error: /words\.json/ },
  { save: 'its repair', file: 'words.json', edit: ['FEVER', 'FEVER"'], shows: ['RUSH', 'FEVER'] },
  { save: 'an exception in render', file: 'util.js', edit: ["text + '!!'", "txt + '?'"], error: /txt is not defined[\s\S]*util\.js/ },
  { save: 'its repair', file: 'util.js', edit: ['txt', 'text'], shows: ['!!', '?'] },
  { save: "an exception in a timer's closure", file: 'main.js', edit: ["'Lamp bright'", 'dim'], error: /dim is not defined/ },
  { save: 'its repair', file: 'main.js', edit: ['= dim', "= 'Lamp dim'"], shows: ['Lamp bright', 'Lamp dim'] },

  { save: 'an edit while the dev server is stopped', isOffline: true, file: 'words.json', edit: ['GOLD', 'COIN'], shows: ['GOLD', 'COIN', 'meh G', 'meh C'] },
  { run: storageHoldsOneVisit },
  { run: reloadAndResume },
  { run: editCachedFunction },

  // This would change the past, so it leaves the present score alone until F7.
  { save: 'a rule', file: 'state.js', edit: ['score += points', 'score += points === 25 ? 25 : points + 1000'] },
  { run: replayWithTheNewPoints },
];

test('a game of globals and closures shows every edit and keeps its place', async () => {
  await playSteps(await openEditor(visit, fixture('coins')), STEPS, {
    canWalk: (screen) => screen.includes('Turn'),
    // Counters in two closures keep step with the turn, and the best score with the score.
    check(screen) {
      const turn = turnOf(screen);
      expect(screen).toMatch(
        new RegExp(`Turn ${turn}, \\D+${turn}, Score (\\d+),.*\nVisit 1, \\D+0, Best \\1\n`),
      );
      expect(screen).toContain(`ticket ${100 + turn}\n`);
    },
  });
});

import { expect, test } from 'vitest';
import { useVisitor } from '../../repo/test-support/sites.ts';
import { fixture, openEditor, until } from './editor.fixture.ts';
import { playSteps, reload, replay, turnOf } from './steps.fixture.ts';

const visit = useVisitor();

const FONT = [
  'STARTFONT 2.1\nFONT blocks\nSIZE 8 75 75\nFONTBOUNDINGBOX 8 8 0 0\nCHARS 1',
  `STARTCHAR at\nENCODING 64\nDWIDTH 8 0\nBBX 8 8 0 0\nBITMAP\n${'FF\n'.repeat(8)}ENDCHAR\nENDFONT`,
].join('\n');

const MONSTER = `import { HostileAi } from './components.ts';
import { Entity } from './entity.ts';

export class Monster extends Entity {
  ai = new HostileAi(this);

  mood() {
    return 'furious';
  }
}
`;

const HELP = `import { Screen } from 'pixterm';

export class HelpScreen extends Screen {
  handleEvent(event) {
    if (event.type === 'action' && event.action === 'cancel') this.game.closeScreen(this);
  }

  render() {
    this.cli.print('Walk into monsters.', 0, 0);
  }
}
`;

const WORDS = `export function stanceName(isResting: boolean) {
  return isResting ? 'resting' : 'standing';
}
`;

async function reloadAndResume(editor) {
  const place = await editor.screen();
  expect(turnOf(await reload(editor))).toBe(0);
  expect(await replay(editor)).not.toContain('The run differs');
  await until(editor.screen).toBe(place);
}

async function startAgain(editor) {
  expect(turnOf(await reload(editor))).toBe(0);
}

async function stackNamesTheClass(editor) {
  expect(await editor.overlay()).not.toContain('lasting');
}

/** A step that presses F7, after which the same turn must match `pattern`. */
const replayShows = (pattern) =>
  async function replayThroughTheNewCode(editor) {
    const turn = turnOf(await editor.screen());
    await replay(editor);
    const screen = await editor.nextScreen();
    expect(turnOf(screen)).toBe(turn);
    expect(screen).toMatch(pattern);
  };

// biome-ignore format: one save to a line
const STEPS = [
  { press: ['ArrowRight', 'r', 'ArrowDown'], see: /Turn 3\n[\s\S]*Rests 1/ },

  // Methods, constants and tables, in files that hold state.
  { save: 'a label', file: 'screens.ts', edit: ['Potions heal', 'Potions cure'], shows: ['Potions heal', 'Potions cure'] },
  { save: 'a comment beside the singleton', file: 'engine.ts', edit: [/$/, '// To do: stairs.\n'] },
  { save: 'a constant beside the singleton', file: 'engine.ts', edit: ['Mossy', 'Damp'], shows: ['Mossy', 'Damp'] },
  { save: "the singleton's getter", file: 'engine.ts', edit: ['`> ', '`>> '], shows: [/^> /m, '>> '] },
  { save: 'a comment beside an export let', file: 'components.ts', edit: [/^/, '// Parts of entities.\n'] },
  { save: 'a method of a class with a #private', file: 'components.ts', edit: ['`Gold', '`Coins'], shows: ['Gold', 'Coins'] },
  { save: 'an inherited method, beside a static counter', file: 'entity.ts', edit: [/\((\$\{this.serial\})\)/, '[$1]'], shows: [/\((\d)\)/g, '[$1]'] },
  { save: "a subclass's method", file: 'entity.ts', edit: ['angry', 'furious'], shows: [/angry/g, 'furious'] },
  { save: 'a table keyed by an enum', file: 'map.ts', edit: ["'#'", "'▒'"], shows: [/#/g, '▒'] },
  { save: 'imported JSON', file: 'monsters.json', edit: ['Hrrm', 'Grah'], shows: ['Hrrm', 'Grah'] },
  { save: 'a function that is not exported', file: 'screens.ts', edit: ['on foot', 'afoot'], shows: ['on foot', 'afoot'] },
  { save: "a screen's field", file: 'screens.ts', edit: ['Escape pauses', 'R rests'], shows: ['Escape pauses', 'R rests'] },
  { save: 'a message that is yet to be said', file: 'engine.ts', edit: ['You rest.', 'You doze.'] },
  { press: ['r'], see: /resting[\s\S]*Rests 2[\s\S]*You doze/ },
  { save: 'a function that an import cycle calls at its top level', file: 'factory.ts', edit: ['level * 10', 'level * 15'], shows: ['cure 20', 'cure 30'] },
  { save: 'the argument of that call', file: 'engine.ts', edit: ['makeHp(2)', 'makeHp(3)'], shows: ['cure 30', 'cure 45'] },
  { save: 'a new override', file: 'entity.ts', edit: ["'Novice';", "'Novice';\n  describe() { return 'Sir ' + super.describe(); }"], shows: ['Rogue', 'Sir Rogue'] },
  { save: 'the method that it overrides', file: 'entity.ts', edit: [/\] /, ']: '], shows: [/\] /g, ']: '] },
  { save: 'the override is deleted', file: 'entity.ts', edit: [/\n.*'Sir '.*/, ''], shows: ['Sir ', ''] },
  { save: "a screen's field takes a constant", file: 'screens.ts', edit: ["'R rests'", "'R rests in ' + DUNGEON_NAME"], shows: ['R rests', 'R rests in Damp Cellar'] },
  { save: 'that constant, in another file', file: 'engine.ts', edit: ['Cellar', 'Crypt'], shows: [/Cellar/g, 'Crypt'] },
  { save: 'the field lets go of it', file: 'screens.ts', edit: [" in ' + DUNGEON_NAME", "'"], shows: [' in Damp Crypt', ''] },

  // The shape of live data.
  { save: 'a first member in the enum of tiles', file: 'map.ts', edit: ['  Wall,', '  Water,\n  Wall,'] },
  { save: 'a member in the middle of an enum', file: 'map.ts', edit: ['  Floor,', '  Lava,\n  Floor,'] },
  { press: ['r'], see: 'resting' },
  { save: 'a member in an enum beside the singleton', file: 'engine.ts', edit: ['  Resting,', '  Running,\n  Resting,'] },
  { save: 'a new field in a constructor', file: 'entity.ts', edit: ['900, 3);', "900, 3);\n    this.pack = ['rope'];"] },
  { save: 'a use of that field', file: 'screens.ts', edit: ['this.hint,', "this.hint,\n      'Pack: ' + hero.pack.join(),"], shows: [/$/, '\nPack: rope'] },
  { save: "a constructor's argument", file: 'entity.ts', edit: ["'Rogue'", "'Thief'"], shows: ['Rogue', 'Thief'] },
  { save: "an entity's field", file: 'entity.ts', edit: ['Novice', 'Adept'], shows: ['Novice', 'Adept'] },
  { save: 'a new #private', file: 'components.ts', edit: ['#coins = 0;', "#coins = 0;\n  #kind = 'Silver';", '`Coins', `\`\${this.#kind}`], shows: ['Coins', 'Silver'] },
  { save: 'a renamed #private', file: 'components.ts', edit: [/#coins/g, '#amount'] },
  { save: "the singleton's field becomes #private", file: 'engine.ts', edit: [/\bnews\b/g, '#news'] },
  { save: 'a renamed field', file: 'components.ts', edit: [/this\.owner/g, 'this.self', /^ {2}owner:/gm, '  self:'] },
  { save: 'a new key in a state object', file: 'engine.ts', edit: ['bumps: 0', 'bumps: 0, keys: 2'] },
  { save: 'a use of that key', file: 'screens.ts', edit: ["'Pack: '", "stats.keys + ' keys, Pack: '"], shows: ['Pack:', '2 keys, Pack:'] },

  // A class moves and is renamed, one file at a time.
  { save: 'a class leaves its file', add: { 'monster.ts': MONSTER }, file: 'entity.ts', edit: [/\nexport class Monster[\s\S]*/, '', 'HostileAi, ', ''], error: /Monster/ },
  { save: 'one importer follows it', file: 'factory.ts', edit: ['./entity.ts', './monster.ts'], error: /Monster/ },
  { save: 'the other follows it', file: 'engine.ts', edit: ["Monster, Player } from './entity.ts';", "Player } from './entity.ts';\nimport { Monster } from './monster.ts';"] },
  { save: 'a method of the moved class', file: 'monster.ts', edit: ['furious', 'hungry'], shows: [/furious/g, 'hungry'] },
  { save: 'a class is renamed', file: 'components.ts', edit: ['class Purse', 'class Wallet'], error: /Purse/ },
  { save: 'its importer follows', file: 'entity.ts', edit: [/Purse/g, 'Wallet'] },
  { save: 'a method of the renamed class', file: 'components.ts', edit: ['#amount}`', '#amount} pieces`'], shows: [/Silver \d+/, '$& pieces'] },
  { save: "the singleton's class is renamed", file: 'engine.ts', edit: [/\bEngine\b/g, 'World'] },
  { save: 'a method of that class', file: 'engine.ts', edit: ['`>> ', '`* '], shows: ['>> ', '* '] },
  { save: "a class's own name", file: 'monster.ts', edit: ["'hungry'", "'a ' + this.constructor.name"], shows: [/hungry/g, 'a Monster'] },

  // Mistakes.
  { save: 'a syntax error', file: 'engine.ts', edit: ["'Damp Crypt'", "'Deep Crypt"], error: /engine\.ts/ },
  { save: 'its repair', file: 'engine.ts', edit: ["'Deep Crypt", "'Deep Crypt'"], shows: ['Damp', 'Deep'] },
  { save: 'an exception in a method', file: 'monster.ts', edit: ["'a '", 'article'], error: /article is not defined[\s\S]*mood.*monster\.ts:8/, check: stackNamesTheClass },
  { save: 'its repair', file: 'monster.ts', edit: ['article', "'one '"], shows: [/a Monster/g, 'one Monster'] },
  { save: "an exception at a module's top level", file: 'map.ts', edit: ["'▒'", 'SHADE'], error: /SHADE is not defined/ },
  { save: 'its repair', file: 'map.ts', edit: ['export const TILES', "const SHADE = '▓';\nexport const TILES"], shows: [/▒/g, '▓'] },
  { save: 'an exception in a constructor', file: 'entity.ts', edit: ["['rope']", '[lamp]'], error: /lamp is not defined/ },
  { save: 'its repair', file: 'entity.ts', edit: ['[lamp]', "['lamp']"], shows: ['rope', 'lamp'] },
  { save: 'an import of a missing file', file: 'screens.ts', edit: ['import monsters', "import { stanceName } from './words.ts';\nimport monsters", /engine.stance === .*;/, 'stanceName(engine.stance === Stance.Resting);'], error: /words\.ts/ },
  { save: 'that file', add: { 'words.ts': WORDS }, shows: ['afoot', 'standing'] },

  // An open menu and a saved game. A catch-up that wrote to the real slot would count a second save.
  { press: ['Escape', 'ArrowDown', 'Enter'], see: /Choice 2[\s\S]*Wrote save 1/ },
  { save: "an open menu's label", file: 'screens.ts', edit: ["'Resume'", "'Go on'"], shows: ['Resume', 'Go on'] },
  { save: 'a screen class is renamed', file: 'screens.ts', edit: ['class PauseScreen', 'class MenuScreen'], error: /PauseScreen/ },
  { save: 'the file that adds it follows', file: 'game.ts', edit: [/PauseScreen/g, 'MenuScreen'] },
  { press: ['ArrowDown', 'Enter'], see: /Choice 3[\s\S]*Found save 1/ },
  { save: 'a new screen', add: { 'help.ts': HELP }, file: 'game.ts', edit: ['\n\n', "\nimport { HelpScreen } from './help.ts';\n\n", '  made.switch', "  made.addScreen('help', HelpScreen);\n  made.switch"] },
  { save: 'a menu item that opens it', file: 'screens.ts', edit: ['  ]);', "    { label: 'Help', onSelect: () => this.game.pushScreen('help') },\n  ]);"], shows: [/(Check save │\n.*│) │/, '$1 Help │'] },
  { press: ['ArrowDown', 'Enter'], see: 'Walk into monsters.' },
  { save: 'the new screen', file: 'help.ts', edit: ['Walk into', 'Bump'], shows: ['Walk into', 'Bump'] },
  { press: ['Escape', 'ArrowUp', 'ArrowUp', 'Enter'], see: /Choice 2[\s\S]*Wrote save 2/ },
  { press: ['ArrowUp', 'Enter'], see: /^(?![\s\S]*Paused)/ },

  // What surrounds the game.
  { save: "a screen's field becomes #private", file: 'screens.ts', edit: [/\bpauses\b/g, '#pauses'] },
  { save: 'an import turns to a copy of its file', add: { 'labels.ts': WORDS }, file: 'screens.ts', edit: ['./words.ts', './labels.ts'] },
  { save: 'a new package', file: 'screens.ts', edit: [/^/, "import { parse } from 'jsonc-parser';\n", 'this.hint,', "parse('[\"Dig deep\", ]')[0],"], shows: ['R rests', 'Dig deep'] },
  { save: 'the entry file', file: 'main.ts', edit: ['await', "import { stats } from './engine.ts';\nstats.keys = 5;\nawait"], shows: ['2 keys', '5 keys'] },
  { save: 'a font loaded in onEntry', file: 'screens.ts', edit: [/^/, "import { loadFont } from 'pixterm/fonts';\n", 'onEntry() {', "async onEntry() {\n    this.runes = await loadFont('fonts/blocks.bdf');", 'hero.pack.join(),', "hero.pack.join(),\n      'Font width ' + this.runes?.cellWidth,"], shows: [/$/, '\nFont width 8'] },
  { save: 'a restart of the dev server', isOffline: true },
  { save: 'a label after the restart', file: 'screens.ts', edit: ['Bumps', 'Knocks'], shows: ['Bumps', 'Knocks'] },
  { run: reloadAndResume },
  { save: 'the import cycle again', file: 'factory.ts', edit: ['level * 15', 'level * 20'], shows: ['cure 45', 'cure 60'] },
  { run: startAgain },
  { save: 'onEntry', file: 'screens.ts', edit: ['climb down', 'fall in'], shows: ['climb down', 'fall in'] },
  { press: ['ArrowLeft', 'r', 'ArrowUp'], see: /Turn 4\n/ },
  { save: 'an unrelated file, after a reload', file: 'labels.ts', edit: ['standing', 'upright'], shows: ['standing', 'upright'] },

  // These would change the past, so they leave the present level alone until F7.
  { save: 'a tile that nothing uses yet', file: 'map.ts', edit: ['  [Tile.Door]', "  [Tile.Water]: { look: '░', tint: 'cyan', walkable: false },\n  [Tile.Door]"] },
  { save: 'the level generator', file: 'map.ts', edit: ['  generate() {', '  generate() {\n    this.tiles[0].fill(Tile.Water);'] },
  { run: replayShows(/^░{40}\n/) },
  // The hero has had about ten turns, and takes at most 3 hit points in each.
  { save: "a monster's starting numbers", file: 'factory.ts', edit: ['monsters.orc.hp', '5099'] },
  { run: replayShows(/orc\[2\]: 50\d\dhp/) },
  { save: "a monster's starting numbers, in JSON", file: 'monsters.json', edit: ['400', '7099'] },
  { run: replayShows(/troll\[4\]: 70\d\dhp/) },
];

test('an object-oriented roguelike shows every edit and keeps its place', async () => {
  const editor = await openEditor(visit, { ...fixture('roguelike'), 'fonts/blocks.bdf': FONT });
  await playSteps(editor, STEPS, {
    canWalk: (screen) => screen.includes('Turn') && !screen.includes('Paused'),
    // Each of three monsters acts once a turn, unless `instanceof` has lost it.
    check: (screen) => expect(screen).toContain(`Monster moves ${3 * turnOf(screen)}, Entities 4\n`),
  });
});

/** A one-file game in plain JavaScript. Its first screen has the given members, and `above` comes before it. */
export function gameWith(members: string, above = '', below = 'await game.run();'): string {
  return `import { Game, Preferences, Screen } from 'pixterm';
${above}
class Play extends Screen {
${members}
}
const game = new Game({ columns: 40, rows: 10 });
game.addScreen('play', Play);
game.switchScreen('play');
${below}
`;
}

/** The members of a screen that runs a statement when a key goes down. */
export const onKey = (key: string, statement: string): string =>
  `handleEvent(event) {\nif (event.key !== '${key}' || event.type !== 'keydown') return;\n${statement}\n}`;

/** The number of the line that ends in `// bug`. */
export const lineOfBug = (code: string): number =>
  code.split('\n').findIndex((line) => line.endsWith('// bug')) + 1;

/** The steps that a report lists. */
export const stepsIn = (report: string): string[] =>
  /^It happens .*\n((?: {2}.*\n)*)/m.exec(report)[1].match(/\S.*/g) ?? [];

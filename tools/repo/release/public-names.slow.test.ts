import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ownPackage } from '../../vite/own-package.ts';
import { entriesOf } from '../api/entries.ts';
import { reportOf } from '../api/render.ts';
import { useRelease } from './release.fixture.ts';

const release = useRelease();
const KEYWORDS = /^((abstract|class|const|function|get|interface|protected|readonly|set|static|type) )*/;
const nameIn = (line) => /^[^\s:?(<]*/.exec(line.trim().replace(KEYWORDS, ''))[0];

/** Each export and member in an API report, such as `pixterm Game.run`. Inherited members count. */
function namesIn(report) {
  const declarations = report.split(/^# /m).flatMap((section) => {
    const [entry, ...blocks] = section.trim().split(/\n(?! )/);
    return blocks.map((block) => {
      const [head, ...members] = block.split('\n');
      const bases = /\bextends (.*)/.exec(head.replace(/<.*?>/g, ''))?.[1].match(/\w+/g) ?? [];
      return { entry, name: nameIn(head), bases, members: members.map(nameIn) };
    });
  });
  const membersOf = ({ name, members, bases }) => [
    ...members,
    ...declarations.filter((other) => other.name !== name && bases.includes(other.name)).flatMap(membersOf),
  ];
  return declarations
    .filter(({ entry }) => !entry.endsWith('not exported'))
    .flatMap((each) =>
      ['', ...membersOf(each)].map((member) => `${each.entry} ${each.name}${member && '.'}${member}`),
    );
}

// `npm run api` rewrites the current report, so that one alone cannot stop a removal.
test('every name and member that the release exported is still exported', () => {
  const released = namesIn(readFileSync(join(release.source, 'tools/api/public-types.txt'), 'utf8'));
  const current = new Set(namesIn(reportOf(entriesOf(ownPackage().folder))));
  expect(released).toEqual(
    expect.arrayContaining(['pixterm Game.run', 'pixterm CLI.put', 'pixterm/art loadXp']),
  );
  expect(released.filter((name) => !current.has(name))).toEqual([]);
});

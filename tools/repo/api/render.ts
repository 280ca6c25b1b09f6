import type { Declaration } from './declarations.ts';
import type { Entry } from './entries.ts';

/** The name of an entry's page under docs/api. */
export const pageOf = ({ path }: Entry): string => `${path.split('/').at(-1)}.md`;

/** Every signature and no prose, a line each, so that a difference in this text is a change of the API. */
export function reportOf(entries: Entry[]): string {
  const lines = ({ code, members, isTypeOnly }: Declaration): string[] => [
    isTypeOnly ? `${code} (as a type)` : code,
    ...members.map((m) => `  ${m.code}`),
  ];
  return entries
    .flatMap(({ path, exports, unnamed }) => [
      `# ${path}`,
      ...exports.flatMap(lines),
      ...(unnamed.length > 0 ? [`# ${path}: mentioned, not exported`] : []),
      ...unnamed.flatMap(lines),
      '',
    ])
    .join('\n');
}

function section({ name, code, doc, members, isTypeOnly }: Declaration): string {
  const cell = (text: string): string => text.replaceAll('|', '\\|');
  const rows = members.map((member) => `| \`${cell(member.code)}\` | ${cell(member.doc)} |`);
  const table = rows.length > 0 ? ['| Member | Meaning |', '| --- | --- |', ...rows].join('\n') : '';
  const prose = isTypeOnly ? `${doc} It is exported as a type alone.` : doc;
  return [`### ${name}`, `\`\`\`typescript\n${code}\n\`\`\``, prose, table].filter(Boolean).join('\n\n');
}

/** An entry's page of the reference. */
export function referenceOf({ path, exports, unnamed }: Entry): string {
  const parts = [
    `# \`${path}\``,
    'Made from the doc comments by `npm run api`. [All entries](../api.md).',
    exports.map(({ name }) => `\`${name}\``).join(' · '),
    '## Exports',
    ...exports.map(section),
    ...(unnamed.length > 0 ? ['## Mentioned above, but not exported'] : []),
    ...unnamed.map(section),
  ];
  return `${parts.join('\n\n')}\n`;
}

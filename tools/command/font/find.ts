import type { Command } from 'commander';
import { findSystemFonts } from '../../../framework/formats/font/outline/system-fonts.ts';
import { PixtermError, quote } from '../../../framework/platform/errors.ts';
import { print, wholeNumber } from '../output.ts';

interface Flags {
  style?: string;
  weight?: number;
  folder?: string[];
  json?: boolean;
}

/** Adds `pixterm font find`. */
export function defineFind(font: Command): void {
  font
    .command('find')
    .description('List the installed fonts of a family, the best match first')
    .argument(
      '[family]',
      'a family, or a generic name such as monospace, serif or sans-serif; by default all',
    )
    .option('--style <words>', 'such as "bold italic" or "condensed"')
    .option('--weight <n>', 'from 1 to 1000; 400 is regular', wholeNumber(1, 1000))
    .option(
      '--folder <path>',
      "search here instead of the system's folders; may be repeated",
      (path, earlier: string[] = []) => [...earlier, path],
    )
    .option('--json', 'print JSON')
    .action(async (family: string | undefined, { style, weight, folder, json }: Flags) => {
      const fonts = await findSystemFonts({ family, style, weight, folders: folder });
      if (fonts.length === 0) {
        throw new PixtermError(
          family
            ? `No installed font is named ${quote(family)}. Leave the name out to list them all.`
            : 'No font is installed.',
        );
      }
      if (json) return print(JSON.stringify(fonts, null, 2));
      const names = fonts.map((found) => `${found.family} ${found.styleName}`.replace(/\s/g, ' '));
      const column = Math.min(
        48,
        names.reduce((most, name) => Math.max(most, name.length), 0),
      );
      for (const [row, { path, index, instance }] of fonts.entries()) {
        const flags = `${index > 0 ? ` --index ${index}` : ''}${instance ? ` --instance ${quote(instance)}` : ''}`;
        print(`${names[row].padEnd(column)}  ${path}${flags}`);
      }
    });
}

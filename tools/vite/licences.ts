import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Plugin } from 'vite';
import { decodeText } from '../../framework/platform/decode-text.ts';
import { ownPackage } from './own-package.ts';
import type { Project } from './project.ts';

type Section = [name: string, text: string];

const LICENCE_NAME = /licen[cs]e|copying|copyright|^[ou]fl\b/i;

// FreeType's licence asks for this credit.
const FREETYPE_CREDIT =
  'This software is based in part on the work of the FreeType Team (https://freetype.org).';

function terminusLicence(): string {
  const places = ['fonts', 'dist/fonts'].map((folder) => join(ownPackage().folder, folder, 'OFL.txt'));
  return readFileSync(places.find(existsSync) as string, 'utf8');
}

/** pixterm's licence, and those of the packages whose files it carries, which a bundler cannot know of. */
function ownLicences(ids: string[]): Section[] {
  const { folder } = ownPackage();
  const own: Section = ['pixterm', readFileSync(join(folder, 'LICENSE'), 'utf8')];
  if (!ids.some((id) => id.includes('/dist/vendor/'))) return [own];
  const vendor = join(folder, 'dist/vendor');
  const carried = readdirSync(vendor)
    .filter((name) => LICENCE_NAME.test(name))
    .map((name): Section => [name.split('.')[0], readFileSync(join(vendor, name), 'utf8')]);
  return [own, ...carried, ['FreeType', FREETYPE_CREDIT]];
}

/** Gathers the licences of pixterm and of a build's fonts: Terminus's, and those kept under a game's fonts/. */
export function licences(project: Project): Plugin {
  return {
    name: 'pixterm:licences',
    generateBundle(): void {
      const ids = [...this.getModuleIds()];
      const hasTerminus = ids.some((id) => /ter-u\d+[nbv]/.test(id));
      const fonts: Section[] = hasTerminus ? [['Terminus', terminusLicence()]] : [];
      for (const game of project.games) {
        const folder = join(game, 'fonts');
        const files = project.filesIn(folder);
        const found = files.filter((file) => LICENCE_NAME.test(basename(file)));
        if (files.length > 0 && found.length === 0) {
          this.warn(
            `${project.nameOf(folder)}/ has no licence file. Put each font's licence there, and it is shipped too.`,
          );
        }
        for (const file of found) {
          fonts.push([project.nameOf(join(folder, file)), decodeText(readFileSync(join(folder, file)))]);
        }
      }
      for (const [file, sections] of Object.entries({ fonts, pixterm: ownLicences(ids) })) {
        const source = sections.map(([name, text]) => `==== ${name} ====\n\n${text.trim()}\n`).join('\n');
        if (source) this.emitFile({ type: 'asset', fileName: `licenses/${file}.txt`, source });
      }
    },
  };
}

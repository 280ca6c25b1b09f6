import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Plugin } from 'vite';
import { decodeText } from '../../framework/platform/decode-text.ts';
import { ownPackage } from '../package/own-package.ts';
import type { Project } from './project.ts';

/** The file of a build that holds the licences of its fonts. */
export const FONT_LICENCES = 'licenses/fonts.txt';

const LICENCE_NAME = /licen[cs]e|copying|copyright|^[ou]fl\b/i;

function terminusLicence(): string {
  const places = ['fonts', 'dist/fonts'].map((folder) => join(ownPackage().folder, folder, 'OFL.txt'));
  return readFileSync(places.find(existsSync) as string, 'utf8');
}

/** Gathers the licences of the fonts in a build: Terminus's, and those kept under a game's fonts/. */
export function fontLicences(project: Project): Plugin {
  return {
    name: 'pixterm:font-licences',
    generateBundle(): void {
      const hasTerminus = [...this.getModuleIds()].some((id) => /ter-u\d+[nbv]/.test(id));
      const sections = hasTerminus ? [['Terminus', terminusLicence()]] : [];
      for (const game of project.games) {
        const folder = join(game, 'fonts');
        const files = project.filesIn(folder);
        const licences = files.filter((file) => LICENCE_NAME.test(basename(file)));
        if (files.length > 0 && licences.length === 0) {
          this.warn(
            `${project.nameOf(folder)}/ has no licence file. Put each font's licence there, and it is shipped too.`,
          );
        }
        for (const file of licences) {
          sections.push([project.nameOf(join(folder, file)), decodeText(readFileSync(join(folder, file)))]);
        }
      }
      const source = sections.map(([name, text]) => `==== ${name} ====\n\n${text.trim()}\n`).join('\n');
      if (source) this.emitFile({ type: 'asset', fileName: FONT_LICENCES, source });
    },
  };
}

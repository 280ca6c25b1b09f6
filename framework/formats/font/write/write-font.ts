import type { Font } from '../../../font/font.ts';
import { unknownName } from '../../../platform/errors.ts';
import { CHARACTER_SETS } from '../character-sets.ts';
import { type AtlasOptions, atlasOf } from './atlas.ts';
import { writeBdf } from './bdf.ts';
import { writeBmfont } from './bmfont.ts';
import { writeFolder, writeGltext, writeTiles, writeTml, writeTxtf } from './cell-formats.ts';
import { fileStem, Job, type WrittenFiles } from './job.ts';

/** How a font is written. Without a choice of characters, tml takes ASCII, a tile sheet CP437, and the others all. */
export interface WriteFontOptions extends AtlasOptions {
  /** The files' name without an extension; by default the font's. */
  name?: string;
}

/** The formats that any font can be written in. */
export type WritableFormat =
  | 'bdf'
  | 'bmfont'
  | 'bmfont-xml'
  | 'bmfont-json'
  | 'bmfont-binary'
  | 'txtf'
  | 'tml'
  | 'gltext'
  | 'folder'
  | 'tiles';

type Writer = (job: Job, stem: string, options: AtlasOptions) => WrittenFiles;

const bmfont =
  (syntax: Parameters<typeof writeBmfont>[2]): Writer =>
  (job, stem, options) => {
    job.loses('direction');
    return writeBmfont(atlasOf(job, options), stem, syntax);
  };

/** The writer of each format. */
export const WRITERS: Record<WritableFormat, Writer> = {
  bdf: writeBdf,
  bmfont: bmfont('text'),
  'bmfont-xml': bmfont('xml'),
  'bmfont-json': bmfont('json'),
  'bmfont-binary': bmfont('binary'),
  txtf: writeTxtf,
  tml: writeTml,
  gltext: writeGltext,
  folder: writeFolder,
  tiles: writeTiles,
};

/** Writes any font in a bitmap format. It gives the files by their paths, which `loadFont` also takes. */
export function writeFont(font: Font, format: WritableFormat, options: WriteFontOptions = {}): WrittenFiles {
  if (!Object.hasOwn(WRITERS, format)) throw unknownName('format', format, Object.keys(WRITERS));
  const byDefault =
    format === 'tml' ? CHARACTER_SETS.ascii() : format === 'tiles' ? CHARACTER_SETS.cp437() : undefined;
  const job = new Job(font, options, byDefault);
  return WRITERS[format](job, fileStem(options.name ?? font.name), options);
}

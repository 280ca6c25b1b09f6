import type { Command } from 'commander';
import { type FontInfo, fontInfo } from '../../../framework/formats/font/info.ts';
import type { Face } from '../../../framework/formats/font/outline/face.ts';
import { print } from '../output.ts';
import { loadOptions, type ReadFlags, withReadFlags } from './options.ts';

type Row = [label: string, value: string | number | false | undefined];

const FACE_FIELDS = [
  'names',
  'metrics',
  'weight',
  'style',
  'stretch',
  'monospaced',
  'faceCount',
  'glyphCount',
  'unitsPerEm',
  'verticalMetrics',
  'axes',
  'instances',
  'pixelSize',
] as const;

const list = (record: object): string =>
  Object.entries(record)
    .map(([key, value]) => `${key} ${typeof value === 'number' ? Math.round(value * 100) / 100 : value}`)
    .join(', ');

function faceRows(face: Face): Row[] {
  const { names, metrics } = face;
  const { caretSlope, ...measures } = metrics;
  return [
    ['Style', names.style],
    ['Full name', names.full],
    ['PostScript', names.postScript],
    ['Version', names.version],
    ['Copyright', names.copyright],
    [
      'Class',
      `weight ${face.weight}, ${face.style}, stretch ${face.stretch}%${face.monospaced ? ', monospaced' : ''}`,
    ],
    ['Faces', face.faceCount > 1 && `${face.faceCount}; choose one with --index`],
    ['Glyphs', face.glyphCount],
    [
      'Font units',
      list({ em: face.unitsPerEm, ...measures, caretSlope: `${caretSlope.rise}/${caretSlope.run}` }),
    ],
    ['Vertical', face.verticalMetrics && list(face.verticalMetrics)],
    ['Axes', face.axes.map((axis) => `${axis.tag} ${axis.min} to ${axis.max} (${axis.default})`).join(', ')],
    ['Instances', face.instances.map(({ name }) => name).join(', ')],
    ['Pixel size', face.pixelSize],
  ];
}

/** The parts of the information that are plain data. */
function summary({ font, face, ...info }: FontInfo) {
  const pixels = font && {
    size: font.size,
    cellWidth: font.cellWidth,
    direction: font.direction,
    metrics: font.metrics,
  };
  const plain = face && Object.fromEntries(FACE_FIELDS.map((field) => [field, face[field]]));
  return { version: 1, ...info, ...pixels, face: plain };
}

function rows(info: FontInfo): Row[] {
  const { font, face } = info;
  const atSize = font?.size ? ` at size ${Math.round(font.size * 100) / 100}` : '';
  return [
    ['Format', info.format],
    ['Media type', info.mediaType],
    ['Name', info.name],
    ...(face ? faceRows(face) : []),
    ['Cell', font && `${font.cellWidth}x${font.metrics.ascent + font.metrics.descent}${atSize}`],
    ['Pixels', font && list(font.metrics)],
    ['Direction', font?.direction],
    ['Characters', info.characters],
    [
      'Coverage',
      Object.entries(info.coverage)
        .map(([name, { has, of }]) => `${name} ${has}/${of}`)
        .join(', '),
    ],
    ['Scripts', list(info.scripts)],
  ];
}

/** Adds `pixterm font info`. */
export function defineInfo(font: Command): void {
  const command = font.command('info').description("Tell a font's format, names, metrics and coverage");
  command.argument('<font>', 'a font in any format').option('--json', 'print JSON');
  withReadFlags(command).action(async (path: string, flags: ReadFlags & { json?: boolean }) => {
    const info = await fontInfo(path, loadOptions(flags));
    if (flags.json) return print(JSON.stringify(summary(info), null, 2));
    for (const [label, value] of rows(info)) {
      if (value || value === 0) print(`${label.padEnd(12)}${String(value).replace(/\s+/g, ' ')}`);
    }
  });
}

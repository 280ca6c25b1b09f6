import type { Command } from 'commander';
import { codePointName } from '../../../framework/font/measure.ts';
import { type FontInfo, fontInfo } from '../../../framework/formats/font/info.ts';
import type { Face, LayoutTag } from '../../../framework/formats/font/outline/face.ts';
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
  'fontBounds',
] as const;

/** What would steer a terminal or reorder its line, and JSON leaves as it is. */
const STEERING = /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

const list = (record: object): string =>
  Object.entries(record)
    .map(([key, value]) => `${key} ${typeof value === 'number' ? Math.round(value * 100) / 100 : value}`)
    .join(', ');

/** Some fonts hold their whole license. `--json` has all of it. */
const shortened = (text: string): string => text.replace(/^(.{200}).+/su, '$1…');

const tagged = ({ tag, code }: LayoutTag): string => (code ? `${code} (${tag})` : tag);

/** The facts that a face works out when asked. */
function surveyOf(face: Face) {
  const selectors: Record<string, number> = {};
  for (const { selector } of face.variationSequences())
    selectors[codePointName(selector)] = (selectors[codePointName(selector)] ?? 0) + 1;
  return {
    largestGlyph: face.largestGlyph(),
    features: face.features(),
    scripts: face.scripts(),
    variationSelectors: selectors,
  };
}

function faceRows(face: Face): Row[] {
  const { largestGlyph, features, scripts, variationSelectors } = surveyOf(face);
  const languages = new Set(scripts.flatMap((script) => script.languages.map(tagged)));
  const { names, metrics } = face;
  const { caretSlope, ...measures } = metrics;
  return [
    ['Style', names.style],
    ['Full name', names.full],
    ['PostScript', names.postScript],
    ['Version', names.version],
    ['Copyright', names.copyright],
    ['Trademark', names.trademark],
    ['Designer', `${names.designer} ${names.designerUrl}`.trim()],
    ['Vendor', `${names.manufacturer} ${names.vendorUrl}`.trim()],
    ['License', `${shortened(names.license)} ${names.licenseUrl}`.trim()],
    ['Description', shortened(names.description)],
    ['Sample', shortened(names.sampleText)],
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
    ['Bounds', list(face.fontBounds)],
    ['Largest', largestGlyph.width > 0 && list(largestGlyph)],
    ['Vertical', face.verticalMetrics && list(face.verticalMetrics)],
    ['Axes', face.axes.map((axis) => `${axis.tag} ${axis.min} to ${axis.max} (${axis.default})`).join(', ')],
    ['Instances', face.instances.map(({ name }) => name).join(', ')],
    ['Pixel size', face.pixelSize],
    ['Features', features.join(', ')],
    ['Shaping', scripts.map(tagged).join(', ')],
    ['Languages', [...languages].join(', ')],
    ['Selectors', list(variationSelectors)],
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
  return { version: 1, ...info, ...pixels, face: face && { ...plain, ...surveyOf(face) } };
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
    ['Sizes', info.sizes?.[1] && `${info.sizes.join(', ')}; choose one with --size or --index`],
    ['Properties', info.properties && list(info.properties)],
    ['Bounds', info.bounds && list(info.bounds)],
  ];
}

/** Adds `pixterm font info`. */
export function defineInfo(font: Command): void {
  const command = font.command('info').description("Tell a font's format, names, metrics and coverage");
  command.argument('<font>', 'a font in any format').option('--json', 'print JSON');
  withReadFlags(command).action(async (path: string, flags: ReadFlags & { json?: boolean }) => {
    const info = await fontInfo(path, loadOptions(flags));
    if (flags.json) return print(JSON.stringify(summary(info), null, 2).replace(STEERING, escaped));
    for (const [label, value] of rows(info)) {
      if (value || value === 0)
        print(`${label.padEnd(12)}${String(value).replace(/\s+/g, ' ').replace(STEERING, '\ufffd')}`);
    }
  });
}

import { type Comparison, figure, median } from './results.ts';

const WIDTH = 720;
const LABELS = 150;
const ROW = 22;

/** Bars of the medians, one group for each comparison and each group to its own scale, as SVG. */
export function chartOf(comparisons: Comparison[]): string {
  const parts: string[] = [];
  let y = 8;
  for (const { task, unit, series } of comparisons) {
    const longest = Math.max(...series.map(({ samples }) => median(samples)));
    y += ROW;
    parts.push(`<text x="16" y="${y}" font-weight="bold">${task} (${unit}, less is better)</text>`);
    for (const { name, samples } of series) {
      const length = Math.max(1, Math.round((median(samples) / longest) * (WIDTH - LABELS - 70)));
      const color = name.startsWith('pixterm') ? '#1e66f5' : '#9ca0b0';
      y += ROW;
      parts.push(
        `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LABELS}" y="${y - 13}" width="${length}" height="16" fill="${color}"/>`,
        `<text x="${LABELS + length + 6}" y="${y}">${figure(median(samples))}</text>`,
      );
    }
    y += ROW / 2;
  }
  const frame = `xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 8}" font-family="sans-serif" font-size="13"`;
  return `<svg ${frame}><title>Benchmark medians</title>\n<rect width="100%" height="100%" fill="#fff"/>\n${parts.join('\n')}\n</svg>\n`;
}

export type { AnsiOptions } from '../formats/art/ans-options.ts';
export type { Art } from '../formats/art/art.ts';
export { banner } from '../formats/art/banner.ts';
export type { BannerOptions } from '../formats/art/banner-options.ts';
export { type FigletFont, loadFiglet } from '../formats/art/figlet-font.ts';
export { loadAnsi } from '../formats/art/load-ansi.ts';
export { loadPicture, type PictureOptions } from '../formats/art/picture.ts';
export { encodeXp, loadXp } from '../formats/art/xp.ts';
export { loadPalette } from '../formats/palette/load-palette.ts';

export { loadAnsi } from '../formats/art/ans.ts';
export type { AnsiOptions } from '../formats/art/ans-options.ts';
export type { Art } from '../formats/art/art.ts';
export { loadPicture, type PictureOptions } from '../formats/art/picture.ts';
export { encodeXp, loadXp } from '../formats/art/xp.ts';

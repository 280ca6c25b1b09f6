export { loadAnsi } from '../art/ans.ts';
export type { AnsiOptions } from '../art/ans-options.ts';
export type { Art } from '../art/art.ts';
export { loadPicture, type PictureOptions } from '../art/picture.ts';
export { encodeXp, loadXp } from '../art/xp.ts';

export { pixelFont } from '../font/pixel-font.ts';
export { squareFont } from '../font/square-font.ts';
export { tinyFont } from '../font/tiny-font.ts';
export type { Point } from '../grid/point.ts';
export { Camera, type CameraOptions } from '../layer/camera.ts';
export { Layer, type LayerOptions, type Tile, type TileStyle } from '../layer/layer.ts';
export type { LayerSpriteOptions, LayerSprites } from '../layer/layer-sprites.ts';
export type { LayerView } from '../layer/layer-view.ts';
export type { TileDefinition, Tiles } from '../layer/tile-set.ts';

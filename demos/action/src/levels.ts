// Edit a level's file while you play it. In these files:
//   @ start      D door      F checkpoint   $ coin      s slime   h hedgehog   b bat
//   # ground     = platform  % crumbling    ! spring    ^ spikes  ~ water
// Any other character is drawn as it is. The last row goes on downward.
export const LEVELS = [
  { name: 'Meadow', top: 'grass', ground: 'soil', plant: 'flower', hue: 225, light: 78, hills: 165 },
  { name: 'Ruins', top: 'brick', ground: 'wall', plant: 'fern', hue: 385, light: 64, hills: 310 },
  { name: 'Summit', top: 'snow', ground: 'rock', plant: 'shrub', hue: 265, light: 32, hills: 245 },
].map((level, index) => ({ ...level, file: `assets/level-${index + 1}.txt` }));

export type Level = (typeof LEVELS)[number];

/** A demo that a new game can start as. */
export interface Template {
  /** Its folder under demos/. The package build copies it to dist/templates/. */
  demo: string;
  summary: string;
  /** What it imports besides pixterm. The versions are those of our own devDependencies. */
  needs?: string[];
}

export const DEFAULT_TEMPLATE = 'arcade';

export const TEMPLATES: Record<string, Template> = {
  arcade: { demo: 'snake', summary: 'snake, with a menu, a pause screen and a high score' },
  adventure: { demo: 'adventure', summary: 'a text adventure, written as an async script' },
  roguelike: { demo: 'roguelike', summary: 'a dungeon crawl, with rot.js', needs: ['rot-js'] },
  action: { demo: 'action', summary: 'a platformer, with three scrolling levels' },
  hello: { demo: 'hello', summary: 'one screen and nothing else' },
};

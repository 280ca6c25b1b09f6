import { type GameEvent, Screen } from 'pixterm';
import { inset, splitRows, Tabs, themeColors } from 'pixterm/widgets';
import { type Fonts, loadFonts } from '../fonts.ts';
import { BoxPage } from '../pages/box.ts';
import { EffectsPage } from '../pages/effects.ts';
import { drawScripts } from '../pages/scripts.ts';

const HINTS = [
  'Drag the corner, or press Shift and an arrow, to resize. Click the text to place the caret.',
  'Enter types the speech again.',
  'Each line is shaped by HarfBuzz, in the first font of the chain that has its script.',
];

/** A row of tabs over the open page. */
export class TypesettingScreen extends Screen {
  fonts: Fonts | undefined;
  box = new BoxPage(this);
  effects = new EffectsPage(this.game);
  tabs = new Tabs(this, ['Box', 'Effects', 'Scripts'], { onChange: () => this.effects.restart() });

  override async onEntry(): Promise<void> {
    this.fonts = await loadFonts();
  }

  override handleEvent(event: GameEvent): boolean {
    if (this.tabs.selected === 1 && event.type === 'action' && event.action === 'confirm')
      this.effects.restart();
    return this.tabs.selected === 0 && this.box.handleEvent(event);
  }

  override render(): void {
    const [top, page, bottom] = splitRows(inset(this.cli, 2, 1), [2, '*', 1], 1);
    const { selected } = this.tabs;
    const { muted } = themeColors(this.cli);
    this.tabs.draw(top);
    this.cli.print('[ and ] turn the page', top.x + top.width - 21, top.y, { fg: muted });
    this.cli.print(HINTS[selected], bottom.x, bottom.y, { fg: muted });
    if (!this.fonts) return;
    if (selected === 0) this.box.draw(page, this.fonts);
    if (selected === 1) this.effects.draw(page, this.fonts);
    if (selected === 2) drawScripts(this.game, page, this.fonts);
  }
}

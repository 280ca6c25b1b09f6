import { Dialog, drawLabel, Menu, splitRows, themeColors } from 'pixterm/widgets';
import { ITEMS, type ItemKind } from '../content/items.ts';
import type { Hero } from '../rules/state.ts';
import { kindsInPack, packItems } from '../view/hud.ts';

/** The inventory. Its result is the kind of item to use, if the player chose one. */
export class PackScreen extends Dialog {
  private kinds: ItemKind[] = [];
  private described = 0;
  private readonly menu = new Menu(this, [], {
    label: 'Pack',
    onSelect: (index) => this.choose(index),
  });

  override onEntry(hero: Hero): void {
    this.kinds = kindsInPack(hero);
    this.menu.items = packItems(hero);
  }

  override render(): void {
    const footer =
      this.game.input.device === 'touch' ? 'Tap to read, and again to use' : 'Enter use · Esc close';
    const inside = this.drawFrame(34, this.menu.height + 3, { title: 'Pack', footer });
    const [list, details] = splitRows(inside, ['*', 2], 1);
    this.described = this.menu.selected;
    const kind = this.kinds.at(this.described);
    this.menu.draw(list);
    drawLabel(this.cli, details, kind ? ITEMS[kind].description : 'Your pack is empty.', {
      fg: themeColors(this.cli).muted,
    });
  }

  /** A finger cannot hover, so its first tap on an item only shows what the item does. */
  private choose(index: number): void {
    if (this.game.input.device !== 'touch' || index === this.described)
      this.game.closeScreen(this, this.kinds[index]);
  }
}

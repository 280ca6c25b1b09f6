import { Dialog, drawLabel, Menu, splitRows, themeColors } from 'pixterm/widgets';
import { ITEMS, type ItemKind } from '../content/items.ts';
import type { Hero } from '../rules/state.ts';
import { kindsInPack, packItems } from '../view/hud.ts';

/** The inventory. Its result is the kind of item to use, if the player chose one. */
export class PackScreen extends Dialog {
  private kinds: ItemKind[] = [];
  private readonly menu = new Menu(this, [], {
    label: 'Pack',
    onSelect: (index) => this.game.closeScreen(this, this.kinds[index]),
  });

  override onEntry(hero: Hero): void {
    this.kinds = kindsInPack(hero);
    this.menu.items = packItems(hero);
  }

  override render(): void {
    const inside = this.drawFrame(34, this.menu.height + 3, {
      title: 'Pack',
      footer: 'Enter use · Esc close',
    });
    const [list, details] = splitRows(inside, ['*', 2], 1);
    const kind = this.kinds.at(this.menu.selected);
    this.menu.draw(list);
    drawLabel(this.cli, details, kind ? ITEMS[kind].description : 'Your pack is empty.', {
      fg: themeColors(this.cli).muted,
    });
  }
}

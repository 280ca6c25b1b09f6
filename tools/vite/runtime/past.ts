import type { PluginContext } from '../../../framework/game/plugin.ts';
import type { CodeChange, PartEdit, Rename } from '../protocol.ts';
import { modules, renewed } from './modules.ts';
import { pastFiles } from './past-files.ts';
import { type PastPart, pastParts } from './revisions.ts';
import { renewFields } from './swap.ts';
import { units } from './units.ts';

/** A swap of code that had played a part in the run. The frames up to `until` ran the code from before it. */
export interface Swap {
  until: number;
  file: string;
  edits: PartEdit[];
  renewed: string[];
  /** Whether it changed more than numbers, so that the present code may trip over what the old code made. */
  isRewrite: boolean;
}

/**
 * Lets a catch-up make each earlier swap at the frame where it was made. Numbers that were tuned, or a generator
 * that was edited, would otherwise apply from the start, and take the run elsewhere.
 */
class Past {
  swaps: Swap[] = [];
  /** Loads a file again, when its edit's moment comes. */
  reload: (file: string) => Promise<void> = async () => {};
  /** How many of them have been made in this load. */
  private made = 0;

  /** Whether any of the run was played by other code than the present. */
  get isInUse(): boolean {
    return this.honored.size > 0;
  }

  /** Whether the game's state may therefore be one that the present code would never have made. */
  get isMixed(): boolean {
    const { honored } = this;
    return this.swaps.some(
      ({ isRewrite, edits }) => isRewrite && edits.some(({ name }) => honored.has(name)),
    );
  }

  /** The parts that a module has been able to run in an earlier form. */
  private get honored(): Set<string> {
    return new Set([...modules.values()].flatMap(({ versions }) => [...versions[0].pastInUse]));
  }

  /** Call it before any module runs. With `isIgnored`, the present code plays the whole run. */
  begin(swaps: Swap[], isIgnored: boolean): void {
    this.swaps = swaps;
    this.made = isIgnored ? swaps.length : 0;
    this.publish();
  }

  /** Makes the swaps that came after so many frames, or sooner. Says whether there were any. */
  advance(frames: number, context: PluginContext): boolean {
    const { made } = this;
    while (this.swaps[this.made]?.until <= frames) {
      const names = this.swaps[this.made++].renewed;
      this.publish();
      for (const { current } of modules.values()) current.choosePast();
      for (const name of names) renewed.add(name);
      // Twice, since one constant may be worked out from another in either order.
      for (const name of [...names, ...names]) modules.get(name.replace(/#[^#]*$/, ''))?.current.renew(name);
      renewFields(context);
      renewed.clear();
    }
    const files = pastFiles.advance(frames);
    for (const file of files) void context.hold(this.reload(file));
    return this.made > made || files.length > 0;
  }

  /** From here on the present code plays, whatever had been recorded. */
  end(frames: number, context: PluginContext): void {
    for (const swap of [...this.swaps, ...pastFiles.edits]) swap.until = Math.min(swap.until, frames);
    this.advance(frames, context);
  }

  /** Notes a swap that has just been made. */
  add({ file, edits, renewed }: CodeChange, until: number, isRewrite: boolean): void {
    const hasPlayed = ({ name }: PartEdit): boolean => {
      const { play = 0, setup = 0 } = units.get(name)?.calls ?? {};
      return renewed.includes(name) || play + setup > 0;
    };
    const kept = edits.filter(hasPlayed);
    if (kept.length > 0) this.made = this.swaps.push({ until, file, edits: kept, renewed, isRewrite });
  }

  /** Keeps the swaps of parts that have been renamed or moved. */
  rename(renames: Rename[]): void {
    for (const { from, to, logic } of renames) {
      for (const swap of this.swaps) {
        swap.renewed = swap.renewed.map((name) => (name === from ? to : name));
        for (const edit of swap.edits.filter(({ name }) => name === from)) {
          edit.name = to;
          for (const revision of [edit.from, edit.to])
            if (revision.logic === logic.from) revision.logic = logic.to;
        }
      }
      // What this load has run in an earlier form must not count as lost.
      for (const { versions } of modules.values())
        if (versions[0].pastInUse.delete(from)) versions[0].pastInUse.add(to);
    }
  }

  /** Takes the fix of an exception as a part of the swap before it, and gives the edits that had no such swap. */
  amend(edits: PartEdit[]): PartEdit[] {
    return edits.filter(({ name, to }) => {
      const last = this.swaps.flatMap((swap) => swap.edits).findLast((edit) => edit.name === name);
      if (last) last.to = to;
      return !last;
    });
  }

  /** The files with swaps that this load has applied from the start. */
  lost(): string[] {
    const { honored } = this;
    const isLost = ({ edits }: Swap): boolean => edits.some(({ name }) => !honored.has(name));
    return [...new Set([...this.swaps.filter(isLost).map(({ file }) => file), ...pastFiles.lost()])];
  }

  /** Forgets those, once the run has been played without them. */
  dropLost(): void {
    const { honored } = this;
    for (const swap of this.swaps) swap.edits = swap.edits.filter(({ name }) => honored.has(name));
    pastFiles.dropLost();
  }

  private publish(): void {
    pastParts.clear();
    for (const { name, from, to } of this.swaps.slice(this.made).flatMap(({ edits }) => edits)) {
      const part: PastPart = { old: pastParts.get(name)?.old ?? from, last: to };
      pastParts.set(name, part);
    }
  }
}

export const past = new Past();

import type { Command } from 'commander';
import { defineFind } from './find.ts';
import { defineInfo } from './info.ts';
import { definePreview } from './preview.ts';
import { defineWriters } from './write.ts';

/** Defines `pixterm font` and its commands. */
export function define(font: Command): void {
  for (const add of [defineInfo, definePreview, defineWriters, defineFind]) add(font);
}

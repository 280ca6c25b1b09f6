import type { FileExchange } from '../../platform/platform.ts';

/** The files of a test's player. Downloads go in, and the last one is what the player picks for an upload. */
export class TestFiles implements FileExchange {
  readonly texts = new Map<string, string>();

  async give(name: string, text: string): Promise<string> {
    this.texts.delete(name);
    this.texts.set(name, text);
    return name;
  }

  async take(): ReturnType<FileExchange['take']> {
    return [...this.texts].map(([name, content]) => ({ name, content })).at(-1);
  }
}

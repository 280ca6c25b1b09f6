import { decodeWholeText } from './decode-text.ts';
import { type FileSource, locationOf, readSource, type SourceFile } from './files.ts';
import { parseJson } from './json.ts';
import { holdingTime } from './owner.ts';
import { noteRead, reloadOnChange } from './reload.ts';

/** Makes something of a file while game time stands still, and has `refresh` update it when the file is edited. */
export function loadInPlace<Loaded extends object>(
  source: FileSource,
  create: (file: SourceFile) => Loaded,
  refresh: (loaded: Loaded, file: SourceFile) => void,
): Promise<Loaded> {
  const location = locationOf(source);
  const load = async (): Promise<Loaded> => {
    const loaded = create(await readSource(source));
    if (location) reloadOnChange(location, loaded, async (live) => refresh(live, await readSource(source)));
    return loaded;
  };
  return holdingTime(load());
}

/** A file of the game. In the dev server it follows edits, so keep this and read from it when needed. */
export class Asset<Json = unknown> {
  private decoded: { text?: string; json?: Json } = {};

  /** @internal */
  constructor(private file: SourceFile) {}

  /** The file as it is. */
  get bytes(): Uint8Array {
    noteRead(this);
    return this.file.bytes;
  }

  /** The file as text, from UTF-8, UTF-16 or Windows-1252, with `\n` for every line end. Another code page is an error. */
  get text(): string {
    noteRead(this);
    this.decoded.text ??= decodeWholeText(this.file.bytes, this.file.name);
    return this.decoded.text;
  }

  /** The file as JSON, which may have comments and trailing commas. An error names the file and the line. */
  get json(): Json {
    noteRead(this);
    this.decoded.json ??= parseJson(this.text, this.file.name) as Json;
    return this.decoded.json;
  }

  /** @internal An edit that breaks JSON which is in use throws, and the last good content stays. */
  replace(file: SourceFile): void {
    this.decoded = 'json' in this.decoded ? { json: parseJson(file.bytes, file.name) as Json } : {};
    this.file = file;
  }
}

/** Reads any file, such as `'assets/level.json'`, the same way in every host. Game time stands still meanwhile. */
export function loadAsset<Json = unknown>(source: FileSource): Promise<Asset<Json>> {
  return loadInPlace(
    source,
    (file) => new Asset<Json>(file),
    (asset, file) => asset.replace(file),
  );
}

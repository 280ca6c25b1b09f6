import { decodeWholeText } from './decode-text.ts';
import { type FileSource, locationOf, readAsIs, type SourceFile, unpack } from './files.ts';
import { parseJson } from './json.ts';
import { holdingTime } from './owner.ts';
import { noteRead, reloadOnChange } from './reload.ts';

/** Makes something of a file while game time pauses, and has `refresh` update it when the file is edited. */
export function loadInPlace<File, Loaded extends object>(
  source: FileSource,
  read: (source: FileSource) => Promise<File>,
  create: (file: File) => Loaded,
  refresh: (loaded: Loaded, file: File) => void,
): Promise<Loaded> {
  const location = locationOf(source);
  const load = async (): Promise<Loaded> => {
    const loaded = create(await read(source));
    if (location) reloadOnChange(location, loaded, async (live) => refresh(live, await read(source)));
    return loaded;
  };
  return holdingTime(load());
}

/** A file as it arrived. Any bytes may look gzipped, so a failure to unpack them waits until they are wanted so. */
interface AssetFile extends SourceFile {
  unpacked(): Uint8Array;
}

async function readAsset(source: FileSource): Promise<AssetFile> {
  const file = await readAsIs(source);
  const unpacked = await unpack(file).then(
    ({ bytes }) =>
      () =>
        bytes,
    (error: unknown) => (): never => {
      throw error;
    },
  );
  return { ...file, unpacked };
}

/** A file of the game. In the dev server it follows edits, so keep this and read from it when needed. */
export class Asset<Json = unknown> {
  private decoded: { text?: string; json?: Json } = {};

  /** @internal */
  constructor(private file: AssetFile) {}

  /** The file as it arrived. If it is gzipped, some hosts have unpacked it by then, so use `unpacked`. */
  get bytes(): Uint8Array {
    noteRead(this);
    return this.file.bytes;
  }

  /** The file's bytes, unpacked if it is gzipped. `text` and `json` are read from these. */
  get unpacked(): Uint8Array {
    noteRead(this);
    return this.file.unpacked();
  }

  /** The file as text, from UTF-8, UTF-16 or Windows-1252, with `\n` for every line end. Another code page is an error. */
  get text(): string {
    noteRead(this);
    this.decoded.text ??= decodeWholeText(this.unpacked, this.file.name);
    return this.decoded.text;
  }

  /** The file as JSON, which may have comments and trailing commas. An error names the file and the line. */
  get json(): Json {
    noteRead(this);
    this.decoded.json ??= parseJson(this.text, this.file.name) as Json;
    return this.decoded.json;
  }

  /** @internal An edit that breaks JSON which is in use throws, and the last good content stays. */
  replace(file: AssetFile): void {
    this.decoded = 'json' in this.decoded ? { json: parseJson(file.unpacked(), file.name) as Json } : {};
    this.file = file;
  }
}

/** Reads any file, such as `'assets/level.json'`, the same way in every host. Game time pauses meanwhile. */
export function loadAsset<Json = unknown>(source: FileSource): Promise<Asset<Json>> {
  return loadInPlace(
    source,
    readAsset,
    (file) => new Asset<Json>(file),
    (asset, file) => asset.replace(file),
  );
}

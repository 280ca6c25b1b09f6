import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { DevEnvironment, EnvironmentModuleNode } from 'vite';
import { real } from '../../../framework/features/replay/globals.ts';
import { CHANGE_EVENT, type CodeChange, type ModuleAddress } from '../protocol.ts';
import { type EditedPart, History, revisionOf } from './history.ts';
import { HOT_MODULE } from './instrument.ts';
import { checkLinks, type Modules, withImporters } from './links.ts';
import type { Outline } from './outline.ts';
import { planSwap } from './plan.ts';
import { problemOf } from './problems.ts';

/** Turns edits into swaps, for the browser or for Vite's module runner. */
export class Updater implements Modules {
  private readonly latest = new Map<string, Outline>();
  private readonly sent = new Map<string, Outline>();
  private readonly texts = new Map<string, string | undefined>();
  private readonly everImported = new Set<string>();
  /** Modules whose last change has not reached the game. They go with the next. */
  private readonly unfinished = new Set<string>();
  /** The last change, and when it was sent. */
  private last: { change: CodeChange; time: number } | undefined;
  private readonly history: History;
  /** Whether modules are being compiled for a fresh load of the game, rather than for a swap. */
  private isLoading = false;
  private lastTimestamp = 0;
  private queue: Promise<void> = Promise.resolve();
  /** Stale modules that the module runner has yet to fetch. */
  private readonly due = new Set<string>();

  constructor(private readonly environment: DevEnvironment) {
    this.history = new History(
      this,
      (id) => !this.isGone(id) && (this.isEntry(id) || this.importers(id).length > 0),
    );
    if (environment.config.consumer === 'server') this.steerRunner();
  }

  ids = (): string[] => [...this.latest.keys()];
  outline = (id: string): Outline | undefined => this.latest.get(id);
  running = (id: string): Outline | undefined => this.sent.get(id);
  importers = (id: string): string[] =>
    [...(this.node(id)?.importers ?? [])].flatMap((node) => node.id ?? []);
  name = (id: string): string => posix.relative(this.environment.config.root, id);

  isEntry(id: string): boolean {
    return !this.everImported.has(id) && !this.importers(id).some((importer) => this.latest.has(importer));
  }

  /** Whether the game is waiting for a repair, which any new file may be. */
  get isWaiting(): boolean {
    return this.unfinished.size > 0;
  }

  learn(id: string, outline: Outline): void {
    const known = this.latest.get(id);
    if (known) outline.version = known.version + Number(known.code !== outline.code);
    this.latest.set(id, outline);
    if (!this.sent.has(id)) this.sent.set(id, outline);
    for (const source of outline.sources.values()) if (source) this.everImported.add(source);
  }

  /** Whether a module of a game's imports it. */
  isImported(id: string): boolean {
    return this.everImported.has(id);
  }

  /** Call it as the game begins to load afresh. Only then do its modules carry their history, so that swaps stay small. */
  beginLoad(): void {
    this.isLoading = true;
    this.invalidate(this.history.ids());
  }

  historyOf(id: string): EditedPart[] {
    return this.isLoading ? this.history.of(id) : [];
  }

  /** Says whether a file's text differs from that of its last save, which a watcher may report twice. */
  noteText(file: string, text: string | undefined): boolean {
    const isNew = !this.texts.has(file) || this.texts.get(file) !== text;
    this.texts.set(file, text);
    return isNew;
  }

  /** Tells the game of a changed file. Unless `isForced`, only if the compiled code has changed. */
  update(file: string, ids: string[], isForced: boolean): Promise<void> {
    const send = (): Promise<void> => this.send(this.name(file), ids, isForced);
    this.queue = this.queue.then(send, send);
    return this.queue;
  }

  /** The change for a page that began to load so long ago, if a save came before it could hear of one. */
  missedWithin(milliseconds: number): CodeChange | undefined {
    if (!this.last || !(real.uptime() - this.last.time < milliseconds)) return undefined;
    const { change } = this.last;
    const reason = `${change.file} was saved while the page was loading`;
    return { ...change, stale: [], doubts: [{ verdict: 'catch up', reason, when: [] }] };
  }

  /** Left alone, the runner runs whatever has no compiled form just then, which the next save may change. */
  private steerRunner(): void {
    const { environment } = this;
    const fetchModule = environment.fetchModule.bind(environment);
    environment.fetchModule = async (url, importer, options) => {
      if (url === HOT_MODULE) this.beginLoad();
      const result = await fetchModule(url, importer, { ...options, cached: false });
      if (!('code' in result)) return result;
      const invalidate = this.due.delete(result.id) || (result.invalidate && !this.latest.has(result.id));
      return options?.cached && !invalidate ? { cache: true } : { ...result, invalidate };
    };
  }

  private node(id: string): EnvironmentModuleNode | undefined {
    return this.environment.moduleGraph.getModuleById(id);
  }

  private isGone(id: string): boolean {
    return !existsSync(this.node(id)?.file ?? '');
  }

  /** Whether a script's code, and the files that its imports lead to, are those that the game is running. */
  private isSame(id: string): boolean {
    const [now, before] = [this.outline(id), this.running(id)];
    if (!now || now.version !== before?.version) return false;
    return [...now.sources].every(([source, file]) => !file || before.sources.get(source) === file);
  }

  private async send(file: string, ids: string[], isForced: boolean): Promise<void> {
    const wasWaiting = this.isWaiting;
    this.isLoading = false;
    for (const id of ids) this.unfinished.add(id);
    const change: CodeChange = {
      kind: 'code',
      file,
      affected: [],
      stale: [],
      renewed: [],
      edits: [],
      renames: [],
      doubts: [],
    };
    try {
      // One that was broken when the page first asked for it has no running version to be the same as.
      const neverRan = ids.filter((id) => !this.running(id));
      const edited = await this.compileEdits();
      for (const id of edited) checkLinks(this, id);
      const changed = edited.filter((id) => neverRan.includes(id) || !this.isSame(id));
      const { stale, renewed, doubts, edits } = planSwap(this, changed);
      change.renames = this.history.follow(changed);
      for (const { id, key, part, before } of edits) {
        if (!this.history.add({ id, key, part })) continue;
        change.edits.push({
          name: `${this.name(id)}#${key}`,
          from: revisionOf(before),
          to: revisionOf(part),
        });
      }
      const affected = [...withImporters(this, edited)].map(this.name);
      Object.assign(change, { affected, stale: this.renew(stale), renewed, doubts });
      this.unfinished.clear();
      if (changed.length === 0 && !isForced && !wasWaiting) return;
    } catch (error) {
      change.problem = problemOf(error);
      change.affected = [...withImporters(this, this.unfinished)].map(this.name);
      this.environment.logger.error(change.problem.message, { timestamp: true });
    }
    this.last = { change, time: real.uptime() };
    this.environment.hot.send(CHANGE_EVENT, change);
  }

  /** Compiles what was edited, so that a mistake is found before any of it runs. */
  private async compileEdits(): Promise<string[]> {
    for (const id of this.unfinished) {
      if (this.isGone(id)) for (const importer of this.importers(id)) this.unfinished.add(importer);
    }
    const edited = [...this.unfinished].filter((id) => !this.isGone(id));
    this.invalidate(edited);
    const pending = new Set(edited);
    for (const id of pending) {
      await this.environment.transformRequest(this.node(id)?.url ?? id);
      for (const { id: used, file, transformResult } of this.node(id)?.importedModules ?? []) {
        if (
          used &&
          // A `?raw` module lists its own file, which is no script.
          file !== this.node(id)?.file &&
          !transformResult &&
          posix.isAbsolute(used) === posix.isAbsolute(id) &&
          !used.includes('/node_modules/')
        )
          pending.add(used);
      }
    }
    return edited;
  }

  /** Not as a hot update, which would give every importer a new URL, and so run it again when next imported. */
  private invalidate(ids: Iterable<string>): void {
    for (const id of ids) {
      const node = this.node(id);
      if (node) this.environment.moduleGraph.invalidateModule(node);
    }
  }

  /** Makes the next import of each stale module run it again, and of any other module not. */
  private renew(stale: Set<string>): ModuleAddress[] {
    const { config } = this.environment;
    const nodes = [...stale].flatMap((id) => this.node(id) ?? []);
    this.lastTimestamp = Math.max(real.date(), this.lastTimestamp + 1);
    this.invalidate(stale);
    const isPage = config.consumer === 'client';
    for (const node of nodes) {
      if (isPage) node.lastHMRTimestamp = this.lastTimestamp;
      else this.due.add(node.id as string);
    }
    return nodes.flatMap(({ id, url }) => {
      const [outline, from] = [this.latest.get(id as string), this.sent.get(id as string)?.version ?? 0];
      if (!outline) return [];
      this.sent.set(id as string, outline);
      // Without `import`, Vite would serve data as it is.
      const query = `${url.includes('?') ? '&' : '?'}${/\.m?[jt]s$/.test(url) ? '' : 'import&'}t=${this.lastTimestamp}`;
      const address = isPage ? posix.join(config.base, url) + query : url;
      return { name: this.name(id as string), url: address, from };
    });
  }
}

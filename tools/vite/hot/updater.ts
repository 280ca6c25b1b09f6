import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { DevEnvironment, EnvironmentModuleNode } from 'vite';
import { CHANGE_EVENT, type CodeChange, type FailedSwap, type ModuleAddress } from '../protocol.ts';
import type { Facts } from './facts.ts';
import { checkExports, type Modules, planSwap, startsGame } from './plan.ts';
import { problemOf } from './problems.ts';

/** Turns edits into swaps, for the browser or for Vite's module runner. */
export class Updater implements Modules {
  private readonly latest = new Map<string, Facts>();
  private readonly sent = new Map<string, Facts>();
  private readonly everImported = new Set<string>();
  /** Modules whose last change has not reached the game. They go with the next. */
  private readonly unfinished = new Set<string>();
  private lastSerial = 0;
  /** The serial of the last change that came of a save. */
  private lastSave = 0;
  private lastTimestamp = 0;
  private queue: Promise<void> = Promise.resolve();
  /** Stale modules that the module runner has yet to fetch. */
  private readonly due = new Set<string>();

  constructor(private readonly environment: DevEnvironment) {
    if (environment.config.consumer === 'server') this.steerRunner();
  }

  facts = (id: string): Facts | undefined => this.latest.get(id);
  running = (id: string): Facts | undefined => this.sent.get(id);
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

  learn(id: string, facts: Facts): void {
    this.latest.set(id, facts);
    if (!this.sent.has(id)) this.sent.set(id, facts);
    for (const source of facts.sources.values()) if (source) this.everImported.add(source);
  }

  /** A module that failed, or whose import did, stays failed under its URL, so each gets a new one next time. */
  swapFailed({ change, loaded }: FailedSwap): Promise<void> {
    const stale = new Set(change.stale.map(({ name }) => name));
    const failed = new Set([...this.latest.keys()].filter((id) => stale.has(this.name(id))));
    return this.enqueue(async () => {
      for (const id of failed) {
        this.unfinished.add(id);
        for (const source of this.latest.get(id)?.sources.values() ?? []) {
          if (source && this.latest.has(source) && !loaded.includes(this.name(source))) failed.add(source);
        }
      }
      // A save that overtook this news went without them. A retry is no save, so it cannot cause another.
      if (change.serial < this.lastSave) await this.send(change.file, [], false);
    });
  }

  /** Tells the game of a changed file. `isForced` is for a change that the modules' own text does not show. */
  update(file: string, ids: string[], isForced: boolean): Promise<void> {
    return this.enqueue(async () => {
      await this.send(this.name(file), ids, isForced);
      this.lastSave = this.lastSerial;
    });
  }

  private enqueue(work: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(work, work);
    return this.queue;
  }

  /** Left alone, the runner runs whatever has no compiled form just then, which the next save may change. */
  private steerRunner(): void {
    const { environment } = this;
    const fetchModule = environment.fetchModule.bind(environment);
    environment.fetchModule = async (url, importer, options) => {
      const result = await fetchModule(url, importer, { ...options, cached: false });
      if (!('code' in result)) return result;
      const invalidate = this.due.delete(result.id) || (result.invalidate && !this.latest.has(result.id));
      return options?.cached && !invalidate ? { cache: true } : { ...result, invalidate };
    };
  }

  private node(id: string): EnvironmentModuleNode | undefined {
    return this.environment.moduleGraph.getModuleById(id);
  }

  /** Whether a script's code, and the files that its imports lead to, are those that the game is running. */
  private isSame(id: string): boolean {
    const [now, before] = [this.facts(id), this.running(id)];
    if (!now || now.code !== before?.code) return false;
    return [...now.sources].every(([source, file]) => !file || before.sources.get(source) === file);
  }

  private async send(file: string, ids: string[], isForced: boolean): Promise<void> {
    const wasWaiting = this.isWaiting;
    for (const id of ids) this.unfinished.add(id);
    const change: CodeChange = {
      kind: 'code',
      serial: ++this.lastSerial,
      file,
      edited: [],
      affected: [],
      stale: [],
    };
    try {
      // One that was broken when the page first asked for it has no running version to be the same as.
      const neverRan = ids.filter((id) => !this.running(id));
      const edited = await this.compileEdits();
      for (const id of edited) checkExports(this, id);
      const isOwed = isForced || wasWaiting;
      const changed = edited.filter(
        (id) => neverRan.includes(id) || !this.isSame(id) || (isOwed && !startsGame(this, id)),
      );
      const { stale, affected, restart } = planSwap(this, changed);
      change.stale = this.renew(stale);
      this.unfinished.clear();
      if (changed.length === 0 && !isOwed) return;
      Object.assign(change, {
        edited: changed.map(this.name),
        affected: [...affected].map(this.name),
        restart,
      });
    } catch (error) {
      change.problem = problemOf(error);
      change.affected = [...planSwap(this, this.unfinished).affected].map(this.name);
      this.environment.logger.error(change.problem.message, { timestamp: true });
    }
    this.environment.hot.send(CHANGE_EVENT, change);
  }

  /** Compiles what was edited, so that a mistake is found before any of it runs. */
  private async compileEdits(): Promise<string[]> {
    const isGone = (id: string): boolean => !existsSync(this.node(id)?.file ?? '');
    for (const id of this.unfinished) {
      if (isGone(id)) for (const importer of this.importers(id)) this.unfinished.add(importer);
    }
    const edited = [...this.unfinished].filter((id) => !isGone(id));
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
    this.lastTimestamp = Math.max(Date.now(), this.lastTimestamp + 1);
    for (const id of stale) this.sent.set(id, this.latest.get(id) as Facts);
    this.invalidate(stale);
    if (config.consumer === 'client') {
      for (const node of nodes) node.lastHMRTimestamp = this.lastTimestamp;
      // Data is left to its importers, which know the URL under which Vite makes a module of it.
      return nodes
        .filter((node) => this.latest.has(node.id ?? ''))
        .map(({ id, url }) => ({
          name: this.name(id ?? ''),
          url: `${posix.join(config.base, url)}?t=${this.lastTimestamp}`,
        }));
    }
    for (const id of stale) this.due.add(id);
    return nodes.map(({ id, url }) => ({ name: this.name(id ?? ''), url }));
  }
}

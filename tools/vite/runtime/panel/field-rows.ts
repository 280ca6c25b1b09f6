import { type Member, membersOf } from './members.ts';
import { isObject, nameOf, summaryOf } from './summary.ts';

/** Every screen has these, and they are pixterm's rather than the game's. */
const HIDDEN = ['.game', '.cli'];

/** One line of the tree. */
export interface FieldRow {
  path: string;
  /** From 1. */
  level: number;
  label: string;
  text: string;
  /** What `typeof` gives, or `getter`, `error` or `note`. */
  tone: string;
  /** Absent if it has nothing in it. */
  isExpanded?: boolean;
  /** Runs its getter. */
  read?(): void;
}

type Reading = { value: unknown } | { error: unknown };

/** Lists a screen's fields, and what is in those that are expanded. */
export class FieldRows {
  /** What each getter gave when it was last asked. One may change the game, so it runs only on request. */
  private readonly readings = new Map<string, Reading>();

  constructor(private readonly expanded: ReadonlySet<string>) {}

  /** `name` begins every path, so that each screen keeps its own expanded nodes. */
  of(screen: object, name: string): FieldRow[] {
    const members = membersOf(screen).filter(({ id }) => !HIDDEN.includes(id));
    return members.flatMap((member) => this.rowsOf(member, name, 1, new Map([[screen, 'this']])));
  }

  /** A row for each module that has top-level variables. Its functions and classes are left out. */
  ofModules(modules: [name: string, variables: Record<string, unknown>][]): FieldRow[] {
    return modules.flatMap(([name, variables]) => {
      const members = membersOf(variables).filter(({ label }) => typeof variables[label] !== 'function');
      const group: Member = { kind: 'range', id: name, label: name, members: () => members };
      return members.length > 0 ? this.rowsOf(group, '', 1, new Map()) : [];
    });
  }

  private rowsOf(member: Member, parent: string, level: number, above: Map<unknown, string>): FieldRow[] {
    const path = `${parent}${JSON.stringify(member.id)}`;
    const row: FieldRow = { path, level, label: member.label, text: '', tone: 'note' };
    const expand = (members: () => Member[], chain: Map<unknown, string>): FieldRow[] => {
      const isExpanded = this.expanded.has(path);
      const inside = isExpanded
        ? members().flatMap((inner) => this.rowsOf(inner, path, level + 1, chain))
        : [];
      return [{ ...row, isExpanded }, ...inside];
    };
    try {
      if (member.kind === 'range') return expand(member.members, above);
      if (member.kind === 'getter') row.read = () => this.read(path, member.read);
      const reading = member.kind === 'getter' ? this.readings.get(path) : member;
      if (!reading) return [{ ...row, text: '(run getter)', tone: 'getter' }];
      if ('error' in reading) throw reading.error;
      const { value } = reading;
      if (above.has(value)) return [{ ...row, text: `(circular: ${above.get(value)})` }];
      row.text = `${row.read ? '(when run) ' : ''}${summaryOf(value)}`;
      row.tone = typeof value;
      return isObject(value) ? expand(() => membersOf(value), new Map(above).set(value, row.label)) : [row];
    } catch (error) {
      // A getter or a proxy threw.
      return [{ ...row, text: `threw ${nameOf(error)}`, tone: 'error' }];
    }
  }

  private read(path: string, getter: () => unknown): void {
    try {
      this.readings.set(path, { value: getter() });
    } catch (error) {
      this.readings.set(path, { error });
    }
  }
}

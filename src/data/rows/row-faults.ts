import type { Fault, Report } from '../../model/finding.ts';
import type { Position } from '../../model/position.ts';
import type { RuleId } from '../../model/rules.ts';
import type { CsvRecord } from '../csv/record.ts';

/** How often the same fault is shown before it is only counted. */
const SHOWN = 5;

export type Placed = Fault & { at: Position };
type Details = () => Omit<Placed, 'rule'>;

/** What a fault is about, apart from the line that it is on. */
export type Origin =
  | { of: 'cells'; record: CsvRecord; cells: number[]; check?: string }
  /** Whichever row repeats it. */
  | { of: 'key'; cells: number[]; key: string }
  | { of: 'row'; record: CsvRecord };

/** Is told of every fault, and says whether it is new. */
export type Ledger = (rule: RuleId, origin: Origin) => boolean;

interface Group {
  isNew?: boolean;
  shown: Placed[];
  more: number;
}

/** The faults in one file's rows. Memory stays flat however many rows have them. */
export class RowFaults {
  /** How many pairs of a rule and a subject have been seen. */
  kinds = 0;
  /** The columns with a cell of two readings that the ledger does not know. */
  readonly newlyDoubtful = new Set<string>();
  /** By rule and subject. With a ledger, the new faults are a group of their own. */
  private readonly groups = new Map<RuleId, Map<string, Group[]>>();

  constructor(private readonly ledger?: Ledger) {}

  get hasLedger(): boolean {
    return this.ledger !== undefined;
  }

  /** A fault of one row. `subject` is its column or key. The details are asked for only if it is shown. */
  add(rule: RuleId, subject: string, origin: Origin, describe: Details): void {
    const isNew = this.ledger?.(rule, origin);
    const groups = this.groupsOf(rule, subject);
    let group = groups.find((candidate) => candidate.isNew === isNew);
    if (!group) {
      group = { isNew, shown: [], more: 0 };
      groups.push(group);
    }
    if (group.shown.length < SHOWN) group.shown.push({ rule, ...describe() });
    else group.more++;
  }

  /** A habit of a whole column or file, which is one finding however often it shows: a new one, if any is. */
  addOnce(rule: RuleId, subject: string, origin: Origin | undefined, describe: Details): void {
    const isNew = origin && this.ledger?.(rule, origin);
    const groups = this.groupsOf(rule, subject);
    if (!groups[0] || (isNew && !groups[0].isNew)) groups[0] = { isNew, shown: [{ rule, ...describe() }], more: 0 };
  }

  /** The column has one finding for all such cells, which comes from the survey of its spelling. */
  noteDoubt(column: string, origin: Origin): void {
    if (this.ledger?.('csv/ambiguous', origin)) this.newlyDoubtful.add(column);
  }

  has(rule: RuleId, subject: string): boolean {
    return this.groups.get(rule)?.has(subject) ?? false;
  }

  /** Whether another cell with this habit would change nothing. */
  isSettled(rule: RuleId, subject: string): boolean {
    return !this.ledger && this.has(rule, subject);
  }

  reportTo(report: Report): void {
    const groups = [...this.groups.values()].flatMap((bySubject) => [...bySubject.values()].flat());
    for (const { shown, more, isNew } of groups) {
      for (const fault of shown)
        report(fault.rule, fault.at, fault.message, fault.help, { more: fault === shown.at(-1) ? more : 0, isNew });
    }
  }

  private groupsOf(rule: RuleId, subject: string): Group[] {
    const bySubject = this.groups.get(rule) ?? new Map<string, Group[]>();
    const known = bySubject.get(subject);
    if (known) return known;
    const groups: Group[] = [];
    this.groups.set(rule, bySubject.set(subject, groups));
    this.kinds++;
    return groups;
  }
}

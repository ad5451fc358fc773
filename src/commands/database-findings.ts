import type { Address, Addresses } from '../database/session/address.ts';
import type { Session } from '../database/session/session.ts';
import type { Engine } from '../model/engine.ts';
import type { Finding } from '../model/finding.ts';
import type { Table } from '../model/table.ts';
import { isInDefinition } from '../model/table.ts';
import type { Project } from '../project/load.ts';
import { placesBeyond } from '../rules/engine-limits.ts';

// Which of the findings of `check` are worth their lines in a command on a database.

const ENGINES_OF: Record<Address['driver'], Engine[]> = {
  sqlite: ['sqlite'],
  postgres: ['postgres'],
  mysql: ['mysql', 'mariadb'],
};

/** Without the warnings about engines that their table is not on. */
export function forEngines(findings: Finding[], { tables }: Project, addresses: Addresses): Finding[] {
  const places = tables.flatMap((table) => {
    const address = addresses.get(table.connection);
    return address ? placesBeyond(ENGINES_OF[address.driver], table) : [];
  });
  return findings.filter(({ rule, at }) => rule !== 'schema/portability' || places.includes(at));
}

/** The findings that are not about a table which the command changes. */
export function unrelatedTo(sessions: Session[], findings: Finding[], tables: Table[]): Finding[] {
  const names = new Set(sessions.flatMap(({ report }) => report.actions.map(({ table }) => table)));
  const changed = tables.filter(({ name }) => names.has(name));
  return findings.filter(
    ({ at }) => !changed.some((table) => isInDefinition(at, table) || table.dataFiles.includes(at.file)),
  );
}

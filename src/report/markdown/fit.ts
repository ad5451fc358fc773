import { count, list } from '../../text/words.ts';

/** A piece of a report that is shown whole or not at all. */
export interface Section {
  /** Shown once above the sections that share it. */
  heading?: string;
  text: string;
  /** Sections with lower numbers get their room first. */
  priority: number;
  /** How to speak of it when it is left out: a noun to count it by, or a name such as "the diagram". */
  omitted: { noun: string; count: number } | string;
}

const NOTICE_BYTES = 400;

/** Joins the sections, in their order, within `limit` bytes, and says what it has left out and where that is. */
export function fitSections(lead: string, sections: Section[], limit: number, elsewhere: string): string {
  let room = limit - Buffer.byteLength(lead) - NOTICE_BYTES;
  const shown = new Set<Section>();
  const headings = new Set<string | undefined>([undefined]);
  for (const section of sections.toSorted((a, b) => a.priority - b.priority)) {
    const size = Buffer.byteLength(`${headings.has(section.heading) ? '' : section.heading}\n\n\n${section.text}`);
    if (size > room) continue;
    room -= size;
    shown.add(section);
    headings.add(section.heading);
  }

  let body = lead;
  let previous: Section | undefined;
  for (const section of sections.filter((candidate) => shown.has(candidate))) {
    const continues = section.heading !== undefined && section.heading === previous?.heading;
    body += continues ? `\n${section.text}` : `\n\n${section.heading ? `${section.heading}\n` : ''}${section.text}`;
    previous = section;
  }
  const omitted = describeOmitted(sections.filter((section) => !shown.has(section)));
  return omitted ? `${body}\n\n> Left out to fit GitHub's size limit: ${omitted}. ${elsewhere}\n` : `${body}\n`;
}

function describeOmitted(sections: Section[]): string {
  const counts = new Map<string, number>();
  const names = new Set<string>();
  for (const { omitted } of sections) {
    if (typeof omitted === 'string') names.add(omitted);
    else counts.set(omitted.noun, (counts.get(omitted.noun) ?? 0) + omitted.count);
  }
  return list([...[...counts].map(([noun, number]) => count(number, noun)), ...names]);
}

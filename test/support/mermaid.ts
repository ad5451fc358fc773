import { JSDOM } from 'jsdom';

/** Parses a diagram with Mermaid's own parser, and gives the names of the entities that it found. */
export async function entitiesOf(diagram: string) {
  // Mermaid's sanitiser wants a DOM when it is loaded.
  const { window } = new JSDOM();
  Object.assign(globalThis, { window, document: window.document });
  try {
    const { default: mermaid } = await import('mermaid');
    await mermaid.parse(diagram);
    const { db } = await mermaid.mermaidAPI.getDiagramFromText(diagram);
    return [...db.getEntities().values()].map(({ alias, attributes }) => ({ name: alias, columns: attributes.length }));
  } finally {
    Reflect.deleteProperty(globalThis, 'window');
    Reflect.deleteProperty(globalThis, 'document');
  }
}

export const diagramsIn = (markdown: string) =>
  [...markdown.matchAll(/```mermaid\n([\s\S]*?)\n```/g)].map(([, diagram]) => diagram);

/** OpenAPI allows few characters in the names of components and links. These are distinct names made of them. */
export function identifiers(names: string[], fallback: string): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    names.map((name) => {
      const stem = name
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .replace(/[^\w-]+/g, '_')
        .replace(/^_*$|^__proto__$/, fallback);
      let id = stem;
      for (let number = 2; taken.has(id); number++) id = `${stem}_${number}`;
      taken.add(id);
      return [name, id];
    }),
  );
}

import { escapeUnprintable } from '../../language/names';

/** The class of an edge that is a precedence and not an arc. */
export const RULE_CLASS = 'before';

/** A name as a quoted DOT string. Graphviz shows `\\` as one backslash, so no name can become one of its escapes. */
export function idFor(name: string): string {
  return `"${escapeUnprintable(name.replace(/["\\]/g, '\\$&'))}"`;
}

/** Undoes `idFor` on a string whose quotes the parser has dealt with. */
export function nameOfId(id: string): string {
  return id.replace(/\\(?:\\|u([0-9a-f]{4}))/g, (_, code?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : '\\',
  );
}

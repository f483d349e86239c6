import { tooLarge } from '../importError';
import { IMPORT_LIMITS } from '../limits';
import { spanAtOffset } from './fields';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"\\,[]{}'].map((each) =>
  each.charCodeAt(0),
);

/** Refuses JSON or JSON Lines that would take the parser too much time or memory. */
export function checkJsonSize(text: string): void {
  const { jsonNesting, jsonContainers, jsonValues } = IMPORT_LIMITS;
  let [depth, containers, values] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      while (++at < text.length && text.charCodeAt(at) !== QUOTE) if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > jsonNesting) throw tooLarge(spanAtOffset(text, at), jsonNesting, 'levels of brackets in JSON');
      if (++containers > jsonContainers)
        throw tooLarge(spanAtOffset(text, at), jsonContainers, 'lists and objects in JSON');
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === COMMA && ++values > jsonValues)
      throw tooLarge(spanAtOffset(text, at), jsonValues, 'values in JSON');
  }
}

import { escapeUnprintable } from '../../language/names';
import { counted, formatCount } from '../../language/report';

/** A header or a name for a sentence, on one line. A long one loses its middle, as a survey's differ at their ends. */
export function brief(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return escapeUnprintable(line.length > 60 ? `${line.slice(0, 35)}…${line.slice(-24)}` : line);
}

/** "a, b and c", or "a, b and 7 more". */
export function listed(items: readonly string[], most = 6): string {
  const shown = items.length > most ? [...items.slice(0, most), `${formatCount(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown[shown.length - 1]}`;
}

/** A clause that is left out when there is nothing to count. */
export function countIfAny(count: number, one: string, many?: string): string[] {
  return count > 0 ? [counted(count, one, many)] : [];
}

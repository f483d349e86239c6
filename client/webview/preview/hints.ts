/** What the file itself adds to the description of an option. */
import type { OptionName } from '../../../server/src/formats/options';
import type { ImportPreview } from '../../../server/src/protocol';
import { ENCODINGS, SEPARATORS } from './words';

interface Hints {
  /** What holds while the option is not set. */
  readonly detected?: string;
  /** For a text. */
  readonly choices?: readonly (readonly [value: string, title: string])[];
  /** For a list. */
  readonly suggestions?: readonly string[];
}

const MOST_SUGGESTIONS = 300;

export function hintsFor(name: OptionName, preview: ImportPreview): Hints {
  const { table, format, names } = preview;
  switch (name) {
    case 'format':
      return { detected: format };
    case 'encoding':
      return { choices: ENCODINGS.map(([encoding, script]) => [encoding, `${script} (${encoding})`]) };
    case 'separator':
      return { choices: SEPARATORS };
    case 'sheet':
      return {
        detected: table?.sheet,
        choices: table?.sheets.map((sheet) => [sheet.name, sheet.isHidden ? `${sheet.name} (hidden)` : sheet.name]),
      };
    case 'shape':
    case 'skipRows':
    case 'headerRows':
      return { detected: table?.[name]?.toString() };
    case 'unranked':
      return { detected: 'last' };
    case 'where':
      return { suggestions: conditionsIn(preview) };
    case 'exclude':
      return { suggestions: names.items };
    default:
      return { suggestions: distinct(table?.columns.map(({ header }) => header)) };
  }
}

function distinct(texts: readonly string[] = []): string[] {
  return [...new Set(texts)].filter(Boolean).slice(0, MOST_SUGGESTIONS);
}

/** A value that comes more than once in the first rows may well choose among them. */
function conditionsIn({ table }: ImportPreview): string[] {
  return distinct(
    table?.columns.slice(0, MOST_SUGGESTIONS).flatMap(({ header }, column) => {
      const cells = table.rows.map((row) => row[column]);
      const repeated = cells.filter((cell, index) => cell !== '' && cells.indexOf(cell) < index);
      return repeated.map((cell) => `${header || `#${column + 1}`}=${cell}`);
    }),
  );
}

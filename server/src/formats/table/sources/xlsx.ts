import { posix } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { ImportError, tooLarge } from '../../importError';
import { IMPORT_LIMITS } from '../../limits';
import { FILE_START } from '../../text/fields';
import { walkXml, type XmlAttributes, type XmlVisitor } from '../../text/xml';
import { type Clock, clockOf } from './dates';
import { readSheet, type SheetContext, type SheetEntry, sharedStrings } from './sheet';

export function damaged(): ImportError {
  const message = 'This workbook cannot be read: it is damaged, or has a password. Save it again as .xlsx or CSV.';
  return new ImportError(FILE_START, 'unreadable', message);
}

export function isXlsx(bytes: Uint8Array): boolean {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return buffer[0] !== 0xd0 && (buffer.includes('xl/workbook.xml') || !buffer.includes('content.xml'));
}

export function xlsxSheets(bytes: Uint8Array): readonly SheetEntry[] {
  return new Xlsx(bytes).entries;
}

/**
 * An OpenDocument file, unless it would unpack, or spell out its repeated cells and spaces, past the limits. It is packed
 * again with a file of styles, which the standard leaves optional and the library does not.
 */
export function checkedOpenDocument(bytes: Uint8Array): Uint8Array {
  const parts = unpack(bytes);
  const content = parts.get('content.xml')?.toString('latin1') ?? '';
  let [cells, rows] = [0, 1];
  for (const [tag, name] of content.matchAll(/<(?:\w+:)?(table-row|table-cell|s)\b[^<>]*>/g)) {
    const times = Number(/(?:repeated|:c)\s*=\s*["']\s*([^"']*)/.exec(tag)?.[1] ?? 1);
    if (name === 'table-row') rows = times;
    else if (name === 's' || /value|formula/.test(tag) || !tag.endsWith('/>'))
      cells += name === 's' ? times : rows * times;
    if (!(cells <= IMPORT_LIMITS.heldCells)) throw tooLarge(FILE_START, IMPORT_LIMITS.heldCells, 'cells in a workbook');
  }
  return zipSync({ 'styles.xml': Buffer.from('<a/>'), ...Object.fromEntries(parts) }, { level: 0 });
}

/** An .xlsx workbook (ECMA-376, part 1, section 18). */
class Xlsx {
  readonly entries: readonly SheetEntry[];
  private readonly parts: ReadonlyMap<string, Buffer>;
  private readonly context: SheetContext;

  constructor(bytes: Uint8Array) {
    this.parts = unpack(bytes);
    const book = this.linksOf('').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
    if (!this.part(book)) throw damaged();
    const links = this.linksOf(book);
    const tags = this.tagsIn(book, ['sheet', 'workbookPr', 'calcPr']);
    const isSet = (key: string): boolean => tags.some(({ attributes }) => /^(1|true)$/.test(attributes[key] ?? ''));
    const paths = new Map(links.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]));
    const entries = tags.flatMap(({ attributes }) => {
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      return path === undefined
        ? []
        : { name: attributes.name ?? '', isHidden: /hidden/i.test(attributes.state ?? ''), path };
    });
    if (new Set(entries.map(({ path }) => path.toLowerCase())).size < entries.length) throw damaged();
    this.entries = entries.map(({ name, isHidden, path }) => ({
      name,
      isHidden,
      hasCells: /<(\w+:)?(v|is|f)[\s>]/.test(this.part(path)?.toString('latin1') ?? ''),
      read: (mostCells) => readSheet((visitor) => this.walk(path, visitor), this.context, mostCells),
    }));
    const pathOf = (type: string): string => links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`;
    const strings: string[] = [];
    this.walk(pathOf('sharedStrings'), sharedStrings(strings));
    this.context = {
      strings,
      clocks: this.clocksIn(pathOf('styles')),
      indents: this.indentsIn(pathOf('styles')),
      isFrom1904: isSet('date1904'),
      isStale: isSet('fullCalcOnLoad'),
    };
  }

  private part(path: string): Buffer | undefined {
    return this.parts.get(path.toLowerCase());
  }

  private walk(path: string, visitor: XmlVisitor): void {
    const xml = this.part(path)?.toString();
    try {
      if (xml !== undefined) walkXml(xml.replace(/^\ufeff/, ''), visitor);
    } catch (error) {
      throw error instanceof ImportError && error.diagnostic.code === 'syntax' ? damaged() : error;
    }
  }

  /** The elements with these names, each with the name of its parent. */
  private tagsIn(path: string, names: readonly string[]): { parent?: string; attributes: XmlAttributes }[] {
    const tags: { parent?: string; attributes: XmlAttributes }[] = [];
    const open: string[] = [];
    this.walk(path, {
      open({ text }, attributes) {
        if (names.includes(text)) tags.push({ parent: open.at(-1), attributes: attributes() });
        open.push(text);
      },
      close: () => void open.pop(),
      text: () => undefined,
    });
    return tags;
  }

  private linksOf(path: string): { id?: string; type: string; path: string }[] {
    const folder = posix.dirname(path);
    return this.tagsIn(posix.join(folder, '_rels', `${posix.basename(path)}.rels`), ['Relationship']).map(
      ({ attributes: { Id, Type = '', Target = '' } }) => ({
        id: Id,
        type: posix.basename(Type),
        path: Target.startsWith('/') ? Target.slice(1) : posix.join(folder, Target),
      }),
    );
  }

  /** For each style of cell, how far it indents its text. */
  private indentsIn(path: string): number[] {
    const indents: number[] = [];
    let isCellStyle = false;
    for (const { parent, attributes } of this.tagsIn(path, ['xf', 'alignment'])) {
      if (parent !== 'xf') isCellStyle = parent === 'cellXfs' && indents.push(0) > 0;
      else if (isCellStyle) indents[indents.length - 1] = Number(attributes.indent) || 0;
    }
    return indents;
  }

  /** For each style of cell, whether it shows its number as a date or a time. */
  private clocksIn(path: string): (Clock | undefined)[] {
    const tags = this.tagsIn(path, ['numFmt', 'xf']);
    const codes = new Map(
      tags
        .filter(({ parent }) => parent === 'numFmts')
        .map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
    );
    const clocks = new Map([...codes].map(([id, code]) => [id, clockOf(Number(id), code)]));
    return tags
      .filter(({ parent }) => parent === 'cellXfs')
      .map(({ attributes: { numFmtId } }) =>
        clocks.has(numFmtId) ? clocks.get(numFmtId) : clockOf(Number(numFmtId), undefined),
      );
  }
}

/** A part never gets more room than its stated size, so a false size cannot take more memory. */
function unpack(bytes: Uint8Array): Map<string, Buffer> {
  const isNeeded = (name: string): boolean => /\.(xml|rels)$/i.test(name);
  const unzip = (filter: (name: string, size: number) => boolean): Record<string, Uint8Array> => {
    try {
      return unzipSync(bytes, {
        filter: ({ name, size, originalSize }) => isNeeded(name) && filter(name, Math.max(size, originalSize)),
      });
    } catch {
      throw damaged();
    }
  };
  let total = 0;
  unzip((_, size) => (total += size) < 0);
  if (total > IMPORT_LIMITS.workbookBytes) {
    throw tooLarge(FILE_START, IMPORT_LIMITS.workbookBytes, 'bytes in an unpacked workbook');
  }
  const parts = Object.entries(unzip(() => true));
  return new Map(
    parts.map(([name, part]) => [
      name.replaceAll('\\', '/').toLowerCase(),
      Buffer.from(part.buffer, part.byteOffset, part.length),
    ]),
  );
}

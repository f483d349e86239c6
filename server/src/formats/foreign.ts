import { ImportError } from './importError';
import { FILE_START } from './text/fields';

/** How a file of some format starts, what the format is called, and what to do with such a file. */
type Signature = readonly [pattern: RegExp, name: string, advice?: string];

const AS_CSV = 'Export its table as CSV.';
const AS_XLSX = 'Save it as .xlsx or CSV.';
const AS_GRAPH = 'Export it as GraphML, GML, DOT or an edge list.';
const UNPACK = 'Unpack it, and open the file inside.';

/* eslint-disable no-control-regex -- These are tried on bytes, each as one character. */
const BINARY: readonly Signature[] = [
  [/^\x89PNG/, 'a PNG image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
  [/^GIF8[79]a/, 'a GIF image'],
  [/^RIFF[^]{4}WEBP/, 'a WebP image'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF image'],
  [/^BM[^]{4}\0{4}/, 'a BMP image'],
  [/^[^]{4}ftyp/, 'an MP4 video or a HEIF image'],
  [/^\x1f\x8b/, 'a gzip archive', UNPACK],
  [/^BZh\d1AY&SY/, 'a bzip2 archive', UNPACK],
  [/^\xfd7zXZ/, 'an xz archive', UNPACK],
  [/^\x28\xb5\x2f\xfd/, 'a Zstandard archive', UNPACK],
  [/^7z\xbc\xaf/, 'a 7-Zip archive', UNPACK],
  [/^Rar!\x1a/, 'a RAR archive', UNPACK],
  [/^[^]{257}ustar/, 'a tar archive', UNPACK],
  [/^PK\x05\x06/, 'an empty zip archive'],
  [/^PAR1/, 'a Parquet file', AS_CSV],
  [/^(ARROW1|FEA1)/, 'an Arrow (Feather) file', AS_CSV],
  [/^Obj\x01/, 'an Avro file', AS_CSV],
  [/^SQLite format 3/, 'a SQLite database', AS_CSV],
  [/^[^]{8}DUCK/, 'a DuckDB database', AS_CSV],
  [/^[^]{4}Standard (Jet|ACE) DB/, 'an Access database', AS_CSV],
  [/^\x89HDF/, 'an HDF5 file', AS_CSV],
  [/^\x93NUMPY/, 'a NumPy array', AS_CSV],
  [/^\x80[\x02-\x05]/, 'a Python pickle', AS_CSV],
  [/^MATLAB \d/, 'a MATLAB file', AS_CSV],
  [/^\$FL[23]/, 'an SPSS file', AS_CSV],
  [/^<stata_dta>/, 'a Stata file', AS_CSV],
  [/^(RD[AX]\d\n)?X\n\0\0\0/, 'an R data file', AS_CSV],
  [/^\s*FAS4-FILE/, 'a compiled AutoLISP program'],
  [/^(\x7fELF|MZ[^]{58}[^]\0|\xcf\xfa\xed\xfe)/, 'a program'],
];
const CONTROL_BYTE = /[\0-\x08\x0e-\x19\x1c-\x1f]/;
/* eslint-enable no-control-regex */

/** The containers of office files, by the name of a part inside. A workbook has none of these. */
const ZIP_PARTS: readonly (readonly [part: string, name: string, advice?: string])[] = [
  ['vnd.oasis.opendocument', 'an OpenDocument file'],
  ['xl/workbook.bin', 'a binary Excel workbook (.xlsb)', AS_XLSX],
  ['word/document.xml', 'a Word document', 'Copy its table into a spreadsheet.'],
  ['ppt/presentation.xml', 'a PowerPoint presentation'],
  ['Index/Document.iwa', 'a Numbers or Pages document', 'Export it as .xlsx or CSV.'],
];
const OLE_PARTS: typeof ZIP_PARTS = [
  ['EncryptedPackage', 'an Office file with a password', 'Save it without one.'],
  ['WordDocument', 'a Word document', 'Copy its table into a spreadsheet.'],
  ['MSProject', 'a Microsoft Project file (.mpp)', AS_XLSX],
];

/** Each is narrow enough that no file in a format that is read can match. */
const TEXT: readonly Signature[] = [
  [/^(;.*\n)*>.*\n\s*[A-Za-z*.?-]+[ \t]*(\n|$)/, 'a FASTA file of sequences', 'It only shares the extension .fas.'],
  [/^@.*\n[A-Za-z]+\n\+/, 'a FASTQ file of sequences'],
  [/^#NEXUS\s+(\[|begin)/i, 'a NEXUS file'],
  [/^%PDF-\d/, 'a PDF document', 'Copy its table into a spreadsheet.'],
  [/^\{\\rtf/, 'an RTF document', 'Save it as plain text.'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the file itself with "git lfs pull".'],
  [/^(%.*\n\s*)*\*(Vertices[ \t]+\d|Network\b.*\n\s*\*)/i, 'a Pajek network', AS_GRAPH],
  [/^dl[\s,]+n\s*=\s*\d/i, 'a UCINET DL network', AS_GRAPH],
  [/^nodedef>/i, 'a GDF graph', AS_GRAPH],
  [/^\(tlp "/, 'a Tulip graph', AS_GRAPH],
  [/^(#.*\n\s*)*LEDA\.GRAPH\n/, 'a LEDA graph', AS_GRAPH],
  [/^(```mermaid\s+)?(graph|flowchart) (TB|TD|BT|LR|RL)\b[^{]*?--/, 'a Mermaid diagram', AS_GRAPH],
  [/^([├└]─|[+\\]--- )[^,;\t\n]*$/m, 'a tree drawn in text', 'Have the tool write DOT or JSON.'],
  [
    /^(error|warn|info) [\w-]+: [^]*( →|dependency violations \()/,
    "dependency-cruiser's list of violations",
    'Run it with --output-type json.',
  ],
  [/^@startuml/, 'a PlantUML diagram', AS_GRAPH],
  [/^(c\b.*\n\s*)*p (edges?|col) +\d+ +\d+\s+(c\b.*\n\s*)*[en] /, 'an undirected DIMACS graph'],
  [/^(c\b.*\n\s*)*p w?cnf \d+ \d/, 'a DIMACS formula'],
  [/^NAME\s*:.*\n(COMMENT.*\n)*TYPE\s*:/, 'a TSPLIB instance'],
  [/^(%.*\n\s*)*@relation\s.*\n\s*[@%]/i, 'an ARFF data set', AS_CSV],
  [/^(\*.*\n)*NAME\b.*\n(OBJSENSE[^]{1,20})?ROWS\n/, 'an MPS model'],
  [/^(\\.*\n)*(Minimize|Maximize)\n/, 'an LP model'],
  [
    /^(#.*\n\s*)*#\/Candidates:.*\n[^]*\n(?![ \t]*ballot)[^#\n-]+>/i,
    'a Condorcet election file (.cvotes)',
    'Write its ballots as ABIF or CSV.',
  ],
];

/** By the name of the root element. */
const XML: readonly Signature[] = [
  [
    /^(html|head|body|table|meta|div)$/i,
    'an HTML page',
    'Download the file itself, or copy its table into a spreadsheet.',
  ],
  [/^svg$/, 'an SVG image'],
  [/^gexf$/, 'a GEXF graph', AS_GRAPH],
  [/^gxl$/, 'a GXL graph', AS_GRAPH],
  [/^DirectedGraph$/, 'a DGML graph', AS_GRAPH],
  [/^(mxfile|mxGraphModel)$/, 'a draw.io diagram', AS_GRAPH],
  [/FeatureCollection$/, 'Geography Markup Language', 'It only shares the extension .gml.'],
  [/^Workbook$/, 'an Excel 2003 XML workbook', AS_XLSX],
  [/^document$/, 'a flat OpenDocument file', AS_XLSX],
  [/^Project$/, 'a Microsoft Project XML file', AS_XLSX],
];

const SAMPLE = 20_000;

function refusal(name: string, advice?: string): ImportError {
  return new ImportError(
    FILE_START,
    'unreadable',
    `This is ${name}, which FAS does not read.${advice ? ` ${advice}` : ''}`,
  );
}

function refuseAny(signatures: readonly Signature[], start: string): void {
  const found = signatures.find(([pattern]) => pattern.test(start));
  if (found) throw refusal(found[1], found[2]);
}

/** Refuses a binary file that is not a workbook, by the name of its format. */
export function refuseForeignBytes(bytes: Uint8Array): void {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = buffer.toString('latin1', 0, 1000);
  if (start.startsWith('%PDF-')) refuseAny(TEXT, start);
  if (
    start.startsWith('PK\x03\x04') &&
    !buffer.includes('xl/workbook.xml') &&
    !start.includes('opendocument.spreadsheet')
  ) {
    const found = ZIP_PARTS.find(([part]) => buffer.includes(part));
    if (found) throw refusal(found[1], found[2]);
    if (!buffer.includes('xl/') && !buffer.includes('[Content_Types].xml')) throw refusal('a zip archive', UNPACK);
  }
  if (start.startsWith('\xd0\xcf\x11\xe0')) {
    const found = OLE_PARTS.find(([part]) => buffer.includes(part, 0, 'utf16le') || buffer.includes(part));
    const isBook = ['Workbook', 'Book'].some((part) => buffer.includes(`${part}\0`, 0, 'utf16le'));
    if (found && !isBook) throw refusal(found[1], found[2]);
    return;
  }
  // A table may well start with the letters "PAR1", but not with those and such bytes.
  if (CONTROL_BYTE.test(start) || /^[\x80-\xfd]/.test(start)) refuseAny(BINARY, start);
}

/** Refuses a text in a format that is known and not read, by the name of that format. */
export function refuseForeignText(name: string, text: string): void {
  const start = text.slice(0, SAMPLE).trimStart();
  refuseAny(TEXT, start);
  const root = xmlRoot(start);
  if (root && root !== 'graphml') {
    refuseAny(XML, root);
    if (start.startsWith('<?xml')) throw refusal('XML other than GraphML');
  }
  if (/\.(pwg|wmg|mjg|tog)$/i.test(name)) {
    throw refusal(
      'a pairwise summary from PrefLib',
      'Open the ballots that it was made from: .soc, .soi, .toc or .toi.',
    );
  }
}

/** The name of the first element, without a prefix, if the text starts as XML or HTML does. */
export function xmlRoot(start: string): string | undefined {
  const rest = start.replace(/<!--[^]*?(-->|$)|<(\?|!DOCTYPE(?! html))[^>]*>?/gi, '').trimStart();
  return /^<(?:!DOCTYPE |[\w-]+:)?([\w-]+)[\s>/]/i.exec(rest)?.[1];
}

import { strToU8, zipSync } from 'fflate';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { read } from '../testing/imports';

const bytes = (text) => Buffer.from(text, 'latin1');
const zip = (name, text = '') => zipSync({ [name]: strToU8(text) }, { level: 0 });
const ole = (stream) => Buffer.concat([bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'), Buffer.from(stream, 'utf16le')]);

it.each([
  ['genes.fas', '>gene 1\nMKV-LA*\n>gene 2\nMKV\n', 'FASTA'],
  ['a.pdf', bytes('%PDF-1.7\n%\xe2\xe3\n'), 'PDF'],
  ['a.csv', bytes('\x89PNG\r\n\x1a\n\0\0'), 'PNG'],
  ['a.jpg', bytes('\xff\xd8\xff\xe0\0'), 'JPEG'],
  ['a.csv.gz', gzipSync('a,b'), 'gzip'],
  ['a.zip', zip('a.csv'), 'zip archive'],
  ['a.ods', zip('mimetype', 'application/vnd.oasis.opendocument.spreadsheet'), 'damaged'],
  ['a.docx', zip('word/document.xml'), 'Word'],
  ['a.xlsb', zip('xl/workbook.bin'), '.xlsb'],
  ['a.xls', ole('Workbook'), 'damaged'],
  ['a.xlsx', ole('EncryptedPackage'), 'password'],
  ['a.parquet', bytes('PAR1\x15\x04\0'), 'Parquet'],
  ['a.db', bytes('SQLite format 3\0'), 'SQLite'],
  ['a.csv', '\n<!DOCTYPE html>\n<html><body>a,b</body></html>', 'HTML'],
  ['a.xls', '<table><tr><td>1</td></tr></table>', 'HTML'],
  ['a.gexf', '<?xml version="1.0"?>\n<!-- x -->\n<gexf xmlns="x">', 'GEXF'],
  ['a.gml', '<?xml version="1.0"?><wfs:FeatureCollection>', 'Geography'],
  ['a.xml', '<?xml version="1.0"?><project/>', 'XML'],
  ['a.net', '% web\n*Vertices 2\n*Arcs\n1 2\n', 'Pajek'],
  ['a.mmd', 'flowchart LR\n  a --> b\n', 'Mermaid'],
  ['a.col', 'c x\np edge 2 1\ne 1 2\n', 'undirected'],
  ['a.txt', 'version https://git-lfs.example/spec/v1\noid sha256:0\nsize 9\n', 'Git LFS'],
  ['a.txt', 'app v1\n├── lib\n└── util\n', 'tree'],
  ['a.txt', '\n  warn no-circular: a.js → \n      b.js →\n      a.js\n', 'violations'],
  ['a.pwg', '2\n1,a\n2,b\n3,3,1\n3,1,2\n', 'pairwise'],
])('names the format of %s in one message (%#)', async (name, contents, format) => {
  expect((await read(name, contents)).diagnostics).toMatchObject([
    { severity: 'error', code: 'unreadable', message: expect.stringContaining(format) },
  ]);
});

it.each([
  ['a.csv', 'PAR1,PAR2,1\nPAR2,MZ,1\n'],
  ['a.edges', '<b> <i>\n'],
  ['a.edges', 'graph TD\n'],
  ['a.d', 'p edge 2 1\na 1 2\n'],
])('still reads %s, which only starts like one (%#)', async (name, text) => {
  expect((await read(name, text)).problem?.arcs.targets.length).toBeGreaterThan(0);
});

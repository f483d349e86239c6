import { declareVertices } from '../declare';
import type { Draft } from '../draft';
import { ImportError } from '../importError';
import { type Field, FILE_START, linesOf, partOf } from '../text/fields';
import { wholeNumber } from '../text/numbers';
import { readOldPreflib, startsWithCounts } from './oldPreflib';
import { preflibEdge, readRanking } from './preflibLines';

/** The `# KEY: value` lines, by key in capitals. */
type Header = Map<string, Field>;

/** Reads PrefLib's ballots (.soc, .soi, .toc, .toi, .cat) and weighted graphs (.wmd). */
export function readPreflib(text: string, draft: Draft): void {
  if (startsWithCounts(text)) return readOldPreflib(text, draft);
  const header = readHeader(text);
  const type = header.get('DATA TYPE')?.text.toLowerCase();
  const isGraph = type === 'wmd' || header.has('NUMBER EDGES');
  if (!isGraph) draft.markDense();
  declareAlternatives(header, draft);
  const title = header.get('TITLE')?.text;
  if (title) draft.comments.push(title);

  const isComplete = type === 'soc' || type === 'toc';
  let total = 0;
  for (const line of linesOf(text)) {
    if (line.text.startsWith('#')) continue;
    draft.recovering(() => (total += isGraph ? readEdge(line, draft) : readBallot(line, isComplete, draft)));
  }
  const stated = header.get(isGraph ? 'NUMBER EDGES' : 'NUMBER VOTERS');
  if (stated?.text) draft.checkCount(stated, total, isGraph ? 'edges' : 'voters');
}

function readHeader(text: string): Header {
  const header: Header = new Map();
  for (const line of linesOf(text)) {
    if (!line.text.startsWith('#')) {
      if (header.has('NUMBER ALTERNATIVES')) break;
      continue;
    }
    const colon = line.text.indexOf(':');
    if (colon > 0) header.set(partOf(line, 1, colon).text.toUpperCase().replace(/\s+/g, ' '), partOf(line, colon + 1));
  }
  return header;
}

function declareAlternatives(header: Header, draft: Draft): void {
  const count = header.get('NUMBER ALTERNATIVES');
  if (!count) throw new ImportError(FILE_START, 'syntax', 'The header has no "# NUMBER ALTERNATIVES: n" line.');
  const size = wholeNumber(count);
  draft.checkSize(size, count);
  const declarations = Array.from({ length: size }, (_, index) => {
    const name = header.get(`ALTERNATIVE NAME ${index + 1}`);
    return { id: String(index + 1), name: name?.text ?? '', span: name ?? count };
  });
  declareVertices(declarations, draft);
}

/** Reads `from,to,weight`, and returns the number of edges: one. */
function readEdge(line: Field, draft: Draft): number {
  const [from, to, weight] = preflibEdge(line);
  draft.arc(draft.numbered(from), draft.numbered(to), draft.weight(weight), line);
  return 1;
}

/** Reads `count: a,b,{c,d},e`, and returns the count. */
function readBallot(line: Field, isComplete: boolean, draft: Draft): number {
  const colon = line.text.indexOf(':');
  if (colon < 0) throw new ImportError(line, 'syntax', 'Expected a ballot such as "3: 1,2,{3,4}".');
  return readRanking(line, colon, isComplete, draft);
}

import { declareVertices } from '../declare';
import { BallotDraft, type Draft } from '../draft';
import { ImportError } from '../importError';
import { type Field, linesOf, piecesOf, take } from '../text/fields';
import { amount } from '../text/numbers';

const CANDIDATE = /^"?Candidate (\d+)"?,("(?:[^"]|"")*"|[^,]*)/;

/** Whether a text has the counts of candidates and seats on its first line, and lines that name the candidates. */
export function isScottishWard(text: string): boolean {
  return /^\s*\d+,\d+,*\n/.test(text) && /^"?Candidate 1"?,/m.test(text);
}

/** Reads the CSV form of BLT in which Scottish council elections are published: a count and the choices on each line. */
export function readScottishWard(text: string, draft: Draft): void {
  draft.source = 'the results of a Scottish ward';
  draft.markDense();
  const [counts, ...lines] = linesOf(text);
  const names = lines.flatMap((span) => {
    const [, id, name] = CANDIDATE.exec(span.text) ?? [];
    return id
      ? {
          id,
          span,
          name: name
            .replace(/^"(.*)"$/, '$1')
            .replaceAll('""', '"')
            .trim(),
        }
      : [];
  });
  const stray = names.find(({ id }, index) => Number(id) !== index + 1);
  if (stray) throw new ImportError(stray.span, 'syntax', `Expected candidate ${names.indexOf(stray) + 1} here.`);
  declareVertices(names, draft);
  draft.checkCount(fieldsOf(counts)[0], names.length, 'candidates');
  for (const line of lines) {
    if (line.line < names[0].span.line) draft.recovering(() => readBallot(line, draft));
    else if (!CANDIDATE.test(line.text)) draft.comments.push(line.text.replace(/^"|"?,*$/g, ''));
  }
}

function fieldsOf(line: Field): Field[] {
  return take(piecesOf(line, /[^,\s]+/g), Infinity);
}

function readBallot(line: Field, draft: Draft): void {
  const [count, ...choices] = fieldsOf(line);
  const ballot = new BallotDraft(draft);
  for (const choice of choices) {
    ballot.startTier();
    ballot.addUnlessRepeated(draft.numbered(choice), choice);
  }
  if (count) ballot.cast(amount(count));
}

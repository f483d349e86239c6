import type { Draft } from './draft';
import { ImportError } from './importError';
import { type Field, FILE_START, linesOf, piecesOf, take } from './text/fields';
import { amount, wholeNumber } from './text/numbers';

/** Reads a single-mode PSPLIB project as jobs of weight 1 on one machine. Resources are not used. */
export function readPsplib(text: string, draft: Draft): void {
  draft.markDense();
  draft.numberVertices(jobCount(text));
  draft.comments.push('A PSPLIB project on one machine: every weight is 1, and resources are left out.');
  forEachJob(text, 'PRECEDENCE RELATIONS', draft, (job, [modes, count, ...successors]) => {
    if (wholeNumber(modes) !== 1) throw new ImportError(modes, 'syntax', 'Only jobs with one mode can be read.');
    if (wholeNumber(count) !== successors.length) {
      throw new ImportError(count, 'syntax', `Expected ${count.text} successors, found ${successors.length}.`);
    }
    for (const successor of successors) draft.before(job, draft.numbered(successor), successor);
  });
  forEachJob(text, 'REQUESTS/DURATIONS', draft, (job, [, duration]) => draft.builder.addJob(job, amount(duration), 1));
}

function jobCount(text: string): Field {
  for (const line of linesOf(text)) {
    if (/^jobs\b[^:]*:\s*\S+$/i.test(line.text)) return take(piecesOf(line, /(?<=[:\s])[^:\s]+$/g), 1)[0] ?? line;
  }
  throw new ImportError(FILE_START, 'syntax', 'Expected a line "jobs (incl. supersource/sink ): n".');
}

/** Visits the row of each job in a section, with the two or more fields after the job's number. */
function forEachJob(text: string, title: string, draft: Draft, visit: (job: number, fields: Field[]) => void): void {
  const { size } = draft.builder;
  const seen = new Set<number>();
  let heading: Field | undefined;
  for (const line of linesOf(text)) {
    if (!heading) {
      if (line.text.toUpperCase().startsWith(title)) heading = line;
    } else if (line.text.startsWith('*')) {
      break;
    } else if (!/^(jobnr|--)/i.test(line.text)) {
      const [number, ...fields] = take(piecesOf(line), size + 4);
      if (fields.length < 2) throw new ImportError(line, 'syntax', 'Expected at least three numbers.');
      const job = draft.numbered(number);
      if (seen.has(job)) throw new ImportError(number, 'duplicate', `Job ${job + 1} is in this section twice.`);
      seen.add(job);
      visit(job, fields);
    }
  }
  if (!heading) throw new ImportError(FILE_START, 'syntax', `The section "${title}:" is missing.`);
  if (seen.size < size) throw new ImportError(heading, 'syntax', `This section has ${seen.size} of the ${size} jobs.`);
}

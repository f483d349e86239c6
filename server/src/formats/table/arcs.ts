/** Tables with an arc in each row. */
import { counted } from '../../language/report';
import { ImportError } from '../importError';
import { shown } from '../text/fields';
import { cellAt, isFilled, nameIn, type Row, RULE_WEIGHT } from './cells';
import { type Columns, skipsAsTotal, weightIn } from './columns';
import { type Clues, FAIR, GOOD, type Proposal, SLIGHT, STRONG } from './proposal';
import type { Table } from './table';
import { questionsAmong } from './votes/questions';
import { countIfAny } from './wording';

function holdsWeights(table: Table, column: number): boolean {
  return table.profile(column).share(isWeight) >= 0.5;
}

const isWeight = (text: string): boolean => /^[\d.,]+$/.test(text) || text.toLowerCase() === RULE_WEIGHT;

export function proposeArcs(given: Columns): Proposal[] {
  const { table } = given;
  const isCalled = table.options.column?.some((option) => !/=#\d+$/.test(option));
  const losers = table.pairs.filter(({ family, stem }) => family === 'winner' && /^(name|id)?$/.test(stem));
  const froms = given.choices('from', [...given.saying(['from']), ...losers.slice(0, 1).map(({ a }) => a)]);
  const tos = given.choices('to', [...given.saying(['to']), ...losers.slice(0, 1).map(({ b }) => b)]);
  const headed = froms.slice(0, 3).flatMap((from) => tos.slice(0, 3).map((to) => [from, to]));
  if (headed.length === 0) return byPosition(given);
  return headed.map(([from, to]) => {
    const isBare =
      given.isGiven('from', 'to') &&
      !losers.some(({ a, b }) => [a, b].includes(from)) &&
      !(table.says(from, 'from') && table.says(to, 'to'));
    const columns = (
      isBare
        ? given.on(
            given.free.length === 0 && !given.isGiven('weight') && !isCalled ? table.bare : table.withLikelyHeader,
          )
        : given
    ).with({ from, to });
    const weight = columns.choices('weight', columns.saying(['weight', 'count']).slice(0, 1));
    const isContest = losers.some(({ a }) => a === from);
    const results = columns.free.filter((column) => table.says(column, 'score', 'points', 'result', 'draw'));
    const { distinct: tails } = table.profile(from);
    // Each of a few gives points to most of the others, as a jury does.
    const isJury = table.body.length > 5 && table.body.length * 2 >= tails.size * table.profile(to).distinct.size;
    const clues = {
      headersSayEnds: 2 * STRONG,
      // A winner, a loser and a weight are an arc, and the weight may make it a rule.
      hasWeights: weight.length > 0 && (isContest ? 2 * STRONG : SLIGHT),
      resultsUnread: results.length > 0 && (isContest ? -2 * STRONG : isJury && -FAIR),
      isAContest: isContest && -SLIGHT,
    };
    return proposalOf(columns.with({ weight }), clues);
  });
}

/** Two columns of one pool of names, under a header of other words or none. Either may be the one that is ahead. */
function byPosition(given: Columns): Proposal[] {
  const { options } = given.table;
  const likely = given.table.withLikelyHeader;
  // Asked for, two bare columns are arcs from the first row on.
  const table = options.shape && given.free.length === 2 && !given.isGiven('weight') ? given.table.bare : likely;
  const columns = given.on(table);
  const [free, isBare] = [[...columns.allOf('from'), ...columns.free, ...columns.allOf('to')], table.headerRows === 0];
  const isNarrow =
    free.length === 2 || (free.length === 3 && !columns.isGiven('weight') && holdsWeights(table, free[2]));
  const names = free
    .slice(0, 40)
    .filter((column) => table.profile(column).hasWords || (table.profile(column).isWhole && free.length <= 5));
  const peers = names.flatMap((a, index) =>
    names.slice(index + 1).flatMap((b) => (table.profile(a).isPeerOf(table.profile(b)) ? [[a, b]] : [])),
  );
  const areWords =
    free.length === 2 &&
    free.every((column) => table.profile(column).hasWords) &&
    !table.says(free[0], 'label', 'voter');
  if (!options.shape && questionsAmong(names, columns).length > 0) return [];
  const isPlain = isNarrow && (options.shape || areWords || peers.some(([a, b]) => a === free[0] && b === free[1]));
  return (isPlain ? [free] : peers.slice(0, 2)).flatMap(([a, b]) => {
    const counts = free.filter(
      (column) => table.mentions(column, 'weight', 'count', 'wins') && holdsWeights(table, column),
    );
    const weight = columns.choices('weight', isPlain ? free.slice(2) : counts.slice(0, 1));
    const arePeers = table.profile(a).isPeerOf(table.profile(b));
    const clues = {
      onePoolOfNames: arePeers && (table.profile(a).hasWords ? GOOD : SLIGHT),
      namesAndAWeight: isPlain && isBare && weight.length > 0 && table.profile(a).hasWords && STRONG,
      headerSaysWins:
        isPlain &&
        arePeers &&
        weight.some((column) => table.says(column, 'wins', 'count', 'weight')) &&
        STRONG + SLIGHT,
      headerSaysActor: table.mentions(a, 'actor') && FAIR,
    };
    const forward = proposalOf(columns.with({ from: a, to: b, weight }), {
      ...clues,
      standsFirst: isPlain ? GOOD - (options.shape ? 0 : FAIR) : SLIGHT / 2,
    });
    const message = `The row of ${shown(table.profile(a).cells[0] ?? '')} is read as an arc. If it is a header, add --header-rows 1.`;
    const assumptions =
      table !== given.table && likely === given.table && table.body.length > 1 ? [{ column: a, message }] : [];
    const adds = !isBare && isPlain && table.headerRows === undefined && weight.length === 0 ? { headerRows: 1 } : {};
    const backward = proposalOf(columns.with({ from: b, to: a, weight }), clues);
    const both = isBare || !arePeers || columns.isGiven('from', 'to') ? [forward] : [forward, backward];
    return both.map((each) => ({ ...each, adds, assumptions, isGuess: !clues.namesAndAWeight }));
  });
}

function proposalOf(columns: Columns, clues: Clues): Proposal {
  if (!columns.table.options.unweighted) columns.doubtNumbers('weight');
  return { shape: 'arcs', columns, clues, read: readArcs };
}

function readArcs(columns: Columns): string[] {
  const { table } = columns;
  const { draft } = table;
  const [[from], [to], weight] = [columns.allOf('from'), columns.allOf('to'), columns.of('weight')];
  if (table.mentions(from, 'winner', 'actor') || table.mentions(to, 'winner')) draft.builder.evidence = 'contests';
  // Gephi's column for `Directed` or `Undirected`.
  const type = columns.all.find(
    (column) => columns.roleOf(column) === 'unused' && table.title(column).toLowerCase() === 'type',
  );
  const weightOf = (row: Row): number =>
    table.options.unweighted
      ? Number(weight === undefined || cellAt(row, weight).text !== '0')
      : weightIn(row, weight, table);
  const counts = { arcs: 0, rules: 0 };
  columns.forEachRow((row) => {
    const tail = cellAt(row, from);
    const head = cellAt(row, to);
    if (!isFilled(head) && skipsAsTotal(tail, table)) return;
    if (type !== undefined && cellAt(row, type).text.toLowerCase() === 'undirected') {
      const message = 'An undirected edge says nothing about order. Remove it, or direct it.';
      throw new ImportError(cellAt(row, type), 'syntax', message);
    }
    const isRule = weight !== undefined && cellAt(row, weight).text.toLowerCase() === RULE_WEIGHT;
    // A row with an error leaves no vertex behind.
    const headName = nameIn(head);
    const amount = isRule ? 0 : weightOf(row);
    const first = draft.vertex(nameIn(tail), tail);
    const second = draft.vertex(headName, head);
    if (isRule) draft.before(first, second, tail);
    else draft.arc(first, second, amount, tail);
    counts[isRule ? 'rules' : 'arcs']++;
  });
  const evidence = [counted(counts.arcs, 'arc'), ...countIfAny(counts.rules, 'rule')].join(' and ');
  const weights = weight === undefined || table.options.unweighted ? '' : ` : ${columns.spelled(weight)}`;
  const ends = `each row as ${columns.spelled(from)} -> ${columns.spelled(to)}`;
  return [`${evidence} among ${counted(draft.builder.size, 'name')}, ${ends}${weights}`];
}

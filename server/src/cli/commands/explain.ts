import type { Command } from 'commander';
import { describeChain } from '../../language/checkRules';
import { showName } from '../../language/names';
import { counted } from '../../language/report';
import type { Evidence } from '../../protocol';
import { refusalOf } from '../failure';
import { labelOf, VertexFinder } from '../input';
import { ENDINGS, plainName, section } from '../layout';
import { addSolveOptions, FILE_HELP, JSON_HELP, type SolveFlags, solveOptionsOf } from '../options';
import { print, printJson } from '../output';
import { reportFaultOf, type Session, withSolver } from '../session';
import { orderLines, solutionJson } from '../solution';

export function addExplain(program: Command): void {
  const command = program
    .command('explain')
    .description('find the best order with A ahead of B, and how much more it costs')
    .argument('<file>', FILE_HELP)
    .argument('<a>', 'the vertex to put ahead')
    .argument('<b>', 'the vertex to put behind');
  addSolveOptions(command)
    .option('--json', JSON_HELP)
    .action((file: string, a: string, b: string, flags: SolveFlags) =>
      withSolver(file, flags, (session) => {
        const [ahead, behind] = verticesNamed([a, b], session.problem.names, file);
        if (ahead === behind) command.error('error: A and B must be two different vertices');
        return explain(session, file, ahead, behind, flags);
      }),
    );
}

function verticesNamed(texts: string[], names: readonly string[], file: string): number[] {
  const finder = new VertexFinder(names);
  return texts.map((text) => {
    const vertex = finder.find(text);
    if (vertex === undefined) throw refusalOf(labelOf(file), 'unknown-vertex', finder.complaintAbout(text));
    return vertex;
  });
}

async function explain(
  session: Session,
  file: string,
  ahead: number,
  behind: number,
  flags: SolveFlags,
): Promise<void> {
  const { problem, pool, watch } = session;
  const { names } = problem;
  const [a, b] = [plainName(names[ahead]), plainName(names[behind])];
  const { forAhead, forBehind, outcome } = await watch((control) =>
    pool.explain(problem, { ahead, behind }, solveOptionsOf(flags), control),
  );
  if (outcome.kind === 'forbidden') {
    const message = `No order has ${a} ahead of ${b}: the rules say ${describeChain(outcome.chain, (vertex) => showName(names[vertex]))}.`;
    throw refusalOf(labelOf(file), 'precedence-cycle', message);
  }
  const { run, baseline, extraCost, moves } = outcome;
  const isExact = baseline.status === 'optimal' && run.solution.status === 'optimal';
  reportFaultOf(run);
  if (flags.json) {
    return printJson({
      ...solutionJson(problem, run),
      extraCost,
      baseline: { cost: baseline.cost, status: baseline.status },
      evidence: { forAhead, forBehind },
      moves: moves.map(({ vertex, from, to }) => ({ name: names[vertex], from: from + 1, to: to + 1 })),
    });
  }
  const moveRows = moves.map(({ vertex, from, to }) => [from + 1, 'to', to + 1, plainName(names[vertex])]);
  const best = isExact ? 'the best order' : 'the best order found';
  const comparison =
    extraCost === 0 ? `no more than ${best}` : `${extraCost} more than ${best}, which costs ${baseline.cost}`;
  await print([
    ...orderLines(problem, run.solution.order),
    ...section(`Places that differ from ${best}`, moveRows),
    '',
    `For ${a} ahead of ${b}: ${evidenceText(forAhead)}.`,
    `For ${b} ahead of ${a}: ${evidenceText(forBehind)}.`,
    `With ${a} ahead of ${b} the cost is ${run.solution.cost}: ${comparison}.`,
    `${isExact ? 'Both costs are proven.' : 'The difference is not proven.'}${ENDINGS[run.ending]}`,
  ]);
}

function evidenceText({ arcs, ballots, jobs }: Evidence): string {
  const parts = [
    ...(arcs > 0 ? [`arcs of weight ${arcs}`] : []),
    ...(ballots > 0 ? [counted(ballots, 'voter')] : []),
    ...(jobs > 0 ? [`a wait that costs ${jobs}`] : []),
  ];
  return parts.join(' and ') || 'nothing direct';
}

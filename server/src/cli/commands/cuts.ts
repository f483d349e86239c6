import type { Command } from 'commander';
import type { CutJson, CutsJson, CutsSettings, Input, TangleJson } from '../../index';
import { cutsByTangle } from '../../library/answers/cuts';
import { cutsVerdict, type Tangle } from '../../result/cuts';
import { showNumber, bound, counted, difference } from '../../result/wording';
import { EXIT } from '../failure';
import { arcText, columns, ENDINGS, plainName } from '../layout';
import type { CommonFlags } from '../options';
import { printAnswer, tell } from '../output';
import { withSolver } from '../withSolver';

export function defineCuts(command: Command): void {
  command.action((file: string, flags: CommonFlags & CutsSettings) =>
    withSolver(file, flags, (input, settings) => printCuts(input, settings, flags)),
  );
}

async function printCuts(input: Input, settings: CutsSettings, flags: CommonFlags): Promise<void> {
  const { maxCost } = settings;
  const { json, tangles } = await cutsByTangle(input, settings);
  // A tool that found no files would otherwise pass the gate without a word.
  if (maxCost !== undefined && input.names.length === 0) tell('fas: The file has no vertices, so nothing was checked.');
  // Before printing, since a reader that closes the pipe ends the command. A fault keeps its own status.
  if (json.exceeded) process.exitCode ||= EXIT.gate;
  await printAnswer(flags, json, () => reportLines(input, json, tangles));
  if (json.exceeded) tell(gateMessage(json, maxCost ?? 0, flags.json === true));
}

function reportLines({ problem }: Input, json: CutsJson, tangles: readonly Tangle[]): string[] {
  const isUnweighted = problem.ballots.length === 0 && problem.arcs.weights.every((weight) => weight === 1);
  const label = (cut: CutJson): string => arcText(cut) + (isUnweighted ? '' : `  (weight ${cut.weight})`);
  let listed = 0;
  const sections = tangles.flatMap(({ vertices, cuts, arcCount }, index) => [
    `Tangle ${index + 1}: ${counted(vertices.length, 'vertex', 'vertices')}, ${counted(arcCount, 'arc')}, ${counted(cuts.length, 'cut')}`,
    ...json.cuts.slice(listed, (listed += cuts.length)).flatMap((cut) => [`  cut ${label(cut)}`, ...reasonLines(cut)]),
    ...(json.tangles && json.status === 'optimal' ? alternativeLines(json.tangles[index], label) : []),
    '',
  ]);
  const verdict = cutsVerdict(json, json.cuts.length, tangles.length, isUnweighted);
  return [...sections, ...layerLines(json.layers), verdict + ENDINGS[json.ending]];
}

function reasonLines({ cycle, origins = [] }: CutJson): string[] {
  return [
    `      closes ${[...cycle, cycle[0]].map(plainName).join(' -> ')}`,
    ...origins.map((arc) => `      from ${arcText(arc)}`),
  ];
}

/** Each other set is shown as its difference from the first, which is short even in a large tangle. */
function alternativeLines({ alternatives, complete }: TangleJson, label: (cut: CutJson) => string): string[] {
  const [first, ...others] = alternatives.map((cuts) => new Set(cuts.map(label)));
  const lacking = (one: Set<string>, other: Set<string>): string[] => [...one].filter((cut) => !other.has(cut));
  const count = counted(alternatives.length, 'cheapest set');
  const end = complete ? `${count} of cuts; there is no other.` : `${count} of cuts found; there may be more.`;
  return [
    ...others.flatMap((cuts, index) => [
      `  Set ${index + 2}, at the same cost:`,
      ...lacking(first, cuts).map((cut) => `      keep ${cut}`),
      ...lacking(cuts, first).map((cut) => `      cut  ${cut}`),
    ]),
    `  ${end}`,
  ];
}

function layerLines(layers: CutsJson['layers']): string[] {
  if (!layers?.length) return [];
  const rows = layers.map((names, index) => [index + 1, names.map(plainName).join(', ')]);
  return ['Layers: every arc that is left points to a later one', ...columns(rows), ''];
}

function gateMessage({ status, cost, lowerBound, cuts }: CutsJson, maxCost: number, isJson: boolean): string {
  const over = `fas: Breaking every cycle costs ${showNumber(cost)}, and --max-cost allows ${showNumber(maxCost)}.`;
  const where = isJson ? 'in the field "cuts"' : 'marked "cut" above';
  const arcs = cuts.length === 1 ? 'the arc' : `the ${counted(cuts.length, 'arc')}`;
  const part =
    maxCost === 0 || cuts.length === 1 ? '' : `at least ${showNumber(difference(cost, maxCost))} of that from `;
  const remedy = `To pass, remove ${part}${arcs} ${where}.`;
  const isCertain = status === 'optimal' || lowerBound > maxCost;
  const doubt = ` A lower cost may exist (the bound is ${bound(lowerBound)}), so a longer --time-limit may pass.`;
  return `${over} ${remedy}${isCertain ? '' : doubt}`;
}

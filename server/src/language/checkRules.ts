import { strongComponents } from '../problem/components';
import { topologicalOrder } from '../problem/digraph';
import { byPosition } from './diagnostic';
import type { ParsedText } from './document';
import { forcedArcs } from './forcedArcs';
import { ruleSpans, writtenArcs } from './locate';
import { showName } from './names';
import { counted, type Report } from './report';
import { CycleFinder } from './rulePaths';

/** A longer chain of rules is shown by its two ends. */
const LONGEST_SHOWN = 12;

export function checkRules(parsed: ParsedText, report: Report): void {
  const { before } = parsed.problem;
  if (before.targets.length === 0) return;
  const order = topologicalOrder(before);
  if (order) checkForcedArcs(parsed, order, report);
  else checkCycles(parsed, report);
}

/** 'a before b before c'. */
export function describeChain(chain: readonly number[], nameOf: (vertex: number) => string): string {
  const shown = (part: readonly number[]): string => part.map(nameOf).join(' before ');
  if (chain.length <= LONGEST_SHOWN) return shown(chain);
  const [head, tail] = [chain.slice(0, LONGEST_SHOWN / 2), chain.slice(-LONGEST_SHOWN / 2)];
  return `${shown(head)} before … before ${shown(tail)} (${counted(chain.length - 1, 'rule')})`;
}

function checkCycles(parsed: ParsedText, report: Report): void {
  const { before, names } = parsed.problem;
  const nameOf = (vertex: number): string => showName(names[vertex]);
  const components = strongComponents(before);
  const finder = new CycleFinder(before, components);
  for (let component = 0; component < components.count && !report.isFull('precedence-cycle'); component++) {
    const cycle = finder.shortestIn(component);
    if (!cycle) continue;
    const rules = cycle.map((first, index) => {
      const second = cycle[(index + 1) % cycle.length];
      return { first, second, span: ruleSpans(parsed, first, second)[0] };
    });
    // The rule that was written last is the one that closed the cycle.
    const last = rules.reduce((latest, rule) => (byPosition(rule, latest) > 0 ? rule : latest));
    report.add('precedence-cycle', () => ({
      span: last.span,
      message: `No order can obey ${describeChain([...cycle, cycle[0]], nameOf)}.`,
      related: rules
        .filter((rule) => rule !== last)
        .slice(0, LONGEST_SHOWN)
        .map(({ first, second, span }) => ({ span, message: describeChain([first, second], nameOf) })),
      vertices: cycle,
    }));
  }
}

function checkForcedArcs(parsed: ParsedText, order: Int32Array, report: Report): void {
  const { names } = parsed.problem;
  for (const [from, to] of forcedArcs(parsed.problem, order)) {
    const [tail, head] = [showName(names[from]), showName(names[to])];
    const related = ruleSpans(parsed, to, from)
      .slice(0, 1)
      .map((span) => ({ span, message: `${head} before ${tail}` }));
    for (const { span, weight } of writtenArcs(parsed, from, to)) {
      if (weight === 0) continue;
      const message = `The 'before' rules put ${head} ahead of ${tail}, so every order pays ${weight} for ${tail} -> ${head}.`;
      report.add('forced-arc', () => ({ span, message, related }));
    }
    if (report.isFull('forced-arc')) return;
  }
}

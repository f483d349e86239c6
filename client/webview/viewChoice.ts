import type { SolveResult } from '../../server/src/protocol';
import { inNetMargins, isGraph } from '../../server/src/result/meaning';

/** The tabs, each for one question, and the views that answer it. A view's name is saved with the panel. */
const GROUPS = [
  { name: 'Order', question: 'What is the order, and how firm is it?', views: ['Schedule', 'Ranking'] },
  {
    name: 'Conflicts',
    question: 'What does it go against?',
    views: ['Tangles', 'Broken arcs', 'Diagram', 'Matrix', 'Ballots'],
  },
  { name: 'What if', question: 'What would another order cost?', views: ['Why', 'Your order', 'Second opinions'] },
  { name: 'Method', question: 'How was it found and proven?', views: ['Method', 'Progress'] },
] as const;

export type ViewName = (typeof GROUPS)[number]['views'][number];

export interface ViewGroup {
  readonly name: string;
  readonly question: string;
  readonly views: readonly ViewName[];
}

/** The views that have something to say about a result, in their groups. */
export function groupsFor(result: SolveResult): ViewGroup[] {
  const suits = suitability(result);
  const groups = GROUPS.map((group: ViewGroup) => ({ ...group, views: group.views.filter((view) => suits[view]) }));
  // A diagram of rules alone shows no conflict.
  const [order, conflicts] = groups;
  if (result.arcs.count === 0) order.views.push(...conflicts.views.splice(0));
  return groups.filter(({ views }) => views.length > 0);
}

function suitability(result: SolveResult): Record<ViewName, boolean> {
  const { names, has, arcs, brokenArcs, rules, timetable, history, seconds } = result;
  const hasPairs = names.length > 1;
  return {
    Schedule: timetable.length > 0,
    Ranking: true,
    Why: hasPairs,
    'Your order': hasPairs,
    'Second opinions': arcs.count > 0,
    Tangles: hasCuts(result),
    Diagram: arcs.count + rules.count > 0,
    'Broken arcs': brokenArcs.count > 0,
    Matrix: arcs.count > 0,
    Ballots: has.ballots,
    Progress: history.length > 1 && seconds >= 0.5,
    Method: hasPairs,
  };
}

/** Jobs open on their schedule, a graph with cycles on the arcs to cut, and anything else on the ranking. */
export function openingView(result: SolveResult): ViewName {
  if (result.timetable.length > 0) return 'Schedule';
  return hasCuts(result) && isGraph(result) ? 'Tangles' : 'Ranking';
}

/** A result that was played or voted cannot be cut. */
function hasCuts({ has, brokenArcs, evidence }: SolveResult): boolean {
  return !has.ballots && !has.jobs && evidence !== 'contests' && evidence !== 'margins' && brokenArcs.count > 0;
}

export function viewLabel(view: ViewName, allArcs: boolean): string {
  if (view === 'Broken arcs' && !allArcs) return 'Overruled';
  return view === 'Method' ? 'What ran' : view;
}

/** Net margins come first where some pair has weight both ways, except in a graph: there each broken arc is a cut. */
export function showsAllArcs(result: SolveResult, chosen: boolean | null, preferred: boolean): boolean {
  return inNetMargins(result) === result || (chosen ?? (preferred || openingView(result) === 'Tangles'));
}

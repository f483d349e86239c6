import type { SolveResult } from '../../server/src/protocol';

export type ViewName =
  | 'Schedule'
  | 'Ranking'
  | 'Why'
  | 'Your order'
  | 'Diagram'
  | 'Broken arcs'
  | 'Matrix'
  | 'Ballots'
  | 'Progress'
  | 'Method';

/** Past this many vertices a diagram no longer shows at a glance which arcs to cut. */
const MOST_AT_A_GLANCE = 60;

/** The views that have something to say about a result, in the order of their tabs. */
export function viewsFor({
  names,
  has,
  arcs,
  brokenArcs,
  rules,
  timetable,
  history,
  seconds,
}: SolveResult): ViewName[] {
  const hasPairs = names.length > 1;
  const suits: Record<ViewName, boolean> = {
    Schedule: timetable.length > 0,
    Ranking: true,
    Why: hasPairs,
    'Your order': hasPairs,
    Diagram: arcs.count + rules.count > 0,
    'Broken arcs': brokenArcs.count > 0,
    Matrix: arcs.count > 0,
    Ballots: has.ballots,
    Progress: history.length > 1 && seconds >= 0.5,
    Method: hasPairs,
  };
  return (Object.keys(suits) as ViewName[]).filter((name) => suits[name]);
}

/** Jobs ask when; a sparse graph with cycles asks what to cut; anything else asks who is ahead. */
export function openingView({ names, has, arcs, brokenArcs, timetable }: SolveResult): ViewName {
  if (timetable.length > 0) return 'Schedule';
  const pairs = (names.length * (names.length - 1)) / 2;
  if (has.ballots || brokenArcs.count === 0 || arcs.count >= pairs) return 'Ranking';
  return names.length <= MOST_AT_A_GLANCE ? 'Diagram' : 'Broken arcs';
}

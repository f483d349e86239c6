/** What a column holds, and the headers that say so. */
const HEADERS = {
  from: ['from', 'source', 'winner', 'src', 'tail'],
  to: ['to', 'target', 'loser', 'dst', 'destination', 'head'],
  weight: ['weight', 'weights'],
  count: ['count', 'votes', 'voters'],
  name: ['name', 'job', 'task', 'activity', 'job name', 'task name'],
  time: ['time', 'duration', 'processing time'],
  after: ['after', 'predecessors', 'predecessor', 'depends on', 'dependencies'],
  voter: ['voter', 'judge', 'juror', 'reviewer', 'rater', 'respondent', 'participant', 'user', 'ballot'],
  label: ['id', '#', 'no', 'nr', 'index', 'timestamp', 'date', 'email', 'email address'],
  alternative: ['candidate', 'alternative', 'item', 'option', 'entry', 'team'],
  rank: ['rank', 'place', 'position'],
  score: ['score', 'rating', 'points'],
  total: ['total', 'totals', 'grand total', 'sum', 'average'],
} as const;
export type Role = keyof typeof HEADERS;

const ROLES = new Map<string, Role>(
  Object.entries(HEADERS).flatMap(([role, headers]) => headers.map((header) => [header, role as Role] as const)),
);

/** Drops what does not change a header's meaning: case, padding, a unit in brackets, and punctuation. */
function simplified(header: string): string {
  return header
    .slice(0, 100)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\([^()]*\)|\[[^[\]]*\]/g, ' ')
    .replace(/[\s_.:*-]+/g, ' ')
    .trim();
}

/** The one place where headers are understood. `voter_id` and `Winner name` count as `voter` and `winner`. */
export function roleOf(header: string): Role | undefined {
  const text = simplified(header);
  return ROLES.get(text) ?? ROLES.get(text.replace(/ (id|name|no|node)$/, ''));
}

/** Whether this heads the column of keys by which rows refer to each other, such as `ID` or `Task no`. */
export function isKeyHeader(header: string): boolean {
  return /^((job|task|activity) )?(id|#|no|nr)$/.test(simplified(header));
}

/** Whether this is a label such as `Judge 3`. */
export function isNumberedVoter(label: string): boolean {
  return /\d$/.test(label) && roleOf(label.replace(/\d{1,9}$/, '')) === 'voter';
}

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];
const PLACE_WORDS = /^(choice|rank|place|position|preference|pref|pick) ?| ?(choice|rank|place|preference|pick)$/;

/** The place, from 1, that a ballot's header such as `2nd`, `Choice 2` or `Second place` stands for. */
export function placeOf(header: string): number | undefined {
  const whole = simplified(header);
  const text = whole.replace(PLACE_WORDS, '');
  if (ORDINALS.includes(text)) return ORDINALS.indexOf(text) + 1;
  const match = /^#?(\d+)(st|nd|rd|th)?$/.exec(text);
  return match && whole !== match[1] ? Number(match[1]) : undefined;
}

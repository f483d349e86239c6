/** Notices one name that is spelt in two ways, and suggests merging them. */
import { distance } from 'fastest-levenshtein';
import { findArc } from '../problem/digraph';
import type { Problem } from '../problem/problem';
import type { Draft } from './draft';
import { spelledFlags } from './options';
import { shown } from './text/fields';

/** Every name is held against every other only among so many. */
const MOST_COMPARED = 1500;
const MOST_SUGGESTED = 20;

/** Punctuation and spaces, but for what tells names apart: the `#` of C#, a path's `/`, and a sign or point in a number. */
const DECORATION = /(?<!^|\d)[^\P{P}#/]|[^\P{P}#/](?!\d)|(?<!\d)\s|\s(?!\d)/gu;

/** Names that a person would take for one have one look: they differ in case, accents, spacing, punctuation or width alone. */
function lookOf(name: string): string {
  if (/^[a-z\d]*$/.test(name)) return name;
  const plain = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{Cf}|(?<=[a-z])[\u0300-\u036f]+| (?= )|(?<=\d)\.0$/gu, '');
  return plain.replace(DECORATION, '') || plain;
}

/** Whether two names differ in one word alone, and little in that. */
function areNear(one: string, other: string): boolean {
  if (one[0] !== other[0] || Math.abs(one.length - other.length) > 2) return false;
  const [own, others] = [one, other].map((name) => name.split(/[^\p{L}\p{N}]+/u));
  const [word, another] = [...own.keys()].filter((index) => own[index] !== others[index]);
  return (
    own.length === others.length && word !== undefined && another === undefined && areNearWords(own[word], others[word])
  );
}

/** A plural or a slip of a letter or two, where no number differs. */
function areNearWords(one: string, other: string): boolean {
  const shorter = Math.min(one.length, other.length);
  if (shorter < 4 || Math.abs(one.length - other.length) > 2 || one[0] !== other[0]) return false;
  if (`${one}s` === other || `${other}s` === one) return true;
  const marks = (name: string): string => name.match(/\d+/g)?.join() ?? '';
  return distance(one, other) <= (shorter >= 9 ? 2 : shorter >= 7 ? 1 : 0) && marks(one) === marks(other);
}

/** `stated` is the problem as the file has it, and `problem` what the options made of it. */
export function noteLookAlikes(stated: Problem, problem: Problem, draft: Draft): void {
  const { names, arcs, draws, evidence } = stated;
  const left = stated === problem ? undefined : new Set(problem.names);
  const vertices = [...names.keys()].filter(
    (vertex) => draft.firstMentions[vertex] && (left?.has(names[vertex]) ?? true),
  );
  const areContests = evidence === 'contests' || evidence === 'margins';
  const haveMet = (a: number, b: number): boolean =>
    findArc(arcs, a, b) >= 0 || findArc(arcs, b, a) >= 0 || (draws !== undefined && findArc(draws, a, b) >= 0);
  // Names that are only near may well be two. They are suspect in contests, where one and the same would never meet.
  const spellings =
    areContests && vertices.length <= MOST_COMPARED ? names.map((name) => name.toLowerCase()) : undefined;
  const byLook = new Map<string, number>();
  const renames: string[] = [];
  for (const [index, vertex] of vertices.entries()) {
    // A pair in doubles may be written either way round.
    const look = areContests ? names[vertex].split(/[/&+]/).map(lookOf).sort().join('/') : lookOf(names[vertex]);
    const isNear = (other: number, at: number): boolean =>
      at < index && areNear(spellings?.[other] ?? '', spellings?.[vertex] ?? '') && !haveMet(other, vertex);
    const earlier = byLook.get(look) ?? (spellings && vertices.find(isNear));
    if (earlier === undefined) {
      byLook.set(look, vertex);
      continue;
    }
    const rename = [`${names[vertex]}=${names[earlier]}`];
    const advice = stated.jobs ? '' : ` To merge them, add ${spelledFlags({ rename })}.`;
    const message = `${shown(names[vertex])} and ${shown(names[earlier])} look alike, but are two vertices.${advice}`;
    draft.note(draft.firstMentions[vertex], 'warning', 'similar-name', message, 'similar-name');
    if (advice && renames.push(...rename) <= MOST_SUGGESTED)
      draft.suggest({ rename }, `Merge ${shown(names[vertex])} into ${shown(names[earlier])}`);
  }
}

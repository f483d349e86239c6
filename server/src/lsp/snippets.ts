import type { Keyword } from '../language/names';

export const KEYWORD_MEANINGS: Record<Keyword | 'evidence', string> = {
  vertex: 'Declare names, so that a typo is an error',
  before: 'A hard rule',
  ballot: "One voter's ranking, or that of several who agree",
  job: 'A job with its time and weight',
  matrix: 'The weights of all arcs among some names',
  unranked: 'What a ballot says about the names it leaves out',
  triangle: 'How a violated triangle inequality is reported',
  evidence: 'What the arcs stand for: contests, margins, a graph or other weights',
};

/** Whole statements with places to fill in, in LSP's snippet syntax. */
export const SNIPPETS: readonly { label: string; detail: string; body: string }[] = [
  { label: 'arc', detail: 'a -> b : 3', body: '${1:a} -> ${2:b} : ${3:1}' },
  { label: 'rule', detail: 'a before b', body: '${1:a} before ${2:b}' },
  { label: 'vertex', detail: 'vertex a, b, c', body: 'vertex ${1:a}, ${2:b}, ${3:c}' },
  { label: 'ballot', detail: 'ballot 4: a > b > c', body: 'ballot ${1:1}: ${2:a} > ${3:b} > ${4:c}' },
  { label: 'job', detail: 'job a time 3 weight 2', body: 'job ${1:name} time ${2:1} weight ${3:1}' },
  {
    label: 'matrix',
    detail: 'matrix a, b, c with its rows',
    body: 'matrix ${1:a}, ${2:b}, ${3:c}\n  $1: - ${4:0} ${5:0}\n  $2: ${6:0} - ${7:0}\n  $3: ${8:0} ${9:0} -',
  },
];

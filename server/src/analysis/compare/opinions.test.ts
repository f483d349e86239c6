import { expect, test } from 'vitest';
import { readFas } from '../../language/read';
import { digraphOf, findArc } from '../../problem/digraph';
import { identityOrder } from '../../problem/problem';
import { arcWeight } from '../../problem/weights';
import { isFeasible, literalCost } from '../../testing/exhaustive';
import { randomProblem } from '../../testing/problems';
import { comparisonOf, opinionsOn } from './opinions';

const never = () => false;

/** Gives each place to the first vertex of `preferred` that none of those left must precede. */
function literalOrder(preferred, mustPrecede) {
  const left = [...preferred];
  return preferred.flatMap(() =>
    left.splice(
      left.findIndex((b) => !left.some((a) => mustPrecede(a, b))),
      1,
    ),
  );
}

const ordersBy = (problem) =>
  Object.fromEntries([...opinionsOn(problem, never)].map(({ rule, order }) => [rule, order]));

function ordersOf(text) {
  const { problem } = readFas(text);
  return Object.fromEntries(
    [...opinionsOn(problem, never)].map(({ rule, order }) => [
      rule,
      order.map((vertex) => problem.names[vertex]).join(''),
    ]),
  );
}

/** Such as "5 ACB, 2 BCA". */
const ballots = (list) =>
  list
    .split(', ')
    .map((each) => each.replace(/(\d+) (\w+)/, (_, count, names) => `ballot ${count}: ${[...names].join(' > ')}`))
    .join('\n');

// Electowiki, "Effects of different voting systems under similar circumstances": the capital of Tennessee. Borda's
// points are 194 for Nashville, 173 for Chattanooga, 126 for Memphis and 107 for Knoxville.
test('Borda, Copeland and ranked pairs give the published orders', () => {
  expect(ordersOf(ballots('42 MNCK, 26 NCKM, 15 CKNM, 17 KCNM'))).toMatchObject({
    borda: 'NCMK',
    copeland: 'NCKM',
    'ranked-pairs': 'NCKM',
  });
});

// Wikipedia, "Schulze method": 45 voters and five candidates.
test('Schulze gives the published order, and ranked pairs another', () => {
  const orders = ordersOf(ballots('5 ACBED, 5 ADECB, 8 BEDAC, 3 CABED, 7 CAEBD, 2 CBADE, 7 DCEBA, 8 EBADC'));
  // By hand: BD, ED, AC, CB, EB, AD and CE are locked; DC, BA and EA would each close a cycle.
  expect(orders).toMatchObject({ schulze: 'EACBD', 'ranked-pairs': 'ACEBD' });
});

// Wikipedia, "Bradley–Terry model".
test('Bradley-Terry gives the published order', () => {
  expect(ordersOf('matrix A, B, C, D\nA: - 2 0 1\nB: 3 - 5 0\nC: 0 3 - 1\nD: 4 0 3 -')['bradley-terry']).toBe('DBCA');
});

test.each(['ballots', 'dense', 'sparse', 'jobs', 'mixed'])(
  'every order obeys the rules, and has its true cost: %s',
  (family) => {
    for (let seed = 0; seed < 10; seed++) {
      const problem = randomProblem({ family, size: 4 + 4 * seed, seed, precedences: (seed % 3) / 20 });
      const opinions = [...opinionsOn(problem, never)];
      expect(opinions).toHaveLength(5);
      for (const { order, cost } of opinions)
        expect([isFeasible(problem, order), cost]).toEqual([true, literalCost(problem, order)]);
    }
  },
);

test.each(['ballots', 'dense', 'sparse'])(
  'Schulze follows the strongest chains, and where they tie, the strengths: %s',
  (family) => {
    for (let seed = 0; seed < 8; seed++) {
      const problem = randomProblem({ family, size: 40, seed });
      const all = [...problem.names.keys()];
      const chains = all.map((a) => all.map((b) => Math.max(0, arcWeight(problem, a, b) - arcWeight(problem, b, a))));
      for (const via of all) {
        for (const row of chains) for (const b of all) row[b] = Math.max(row[b], Math.min(row[via], chains[via][b]));
      }
      const orders = ordersBy(problem);
      expect(orders.schulze).toEqual(literalOrder(orders['bradley-terry'], (a, b) => chains[a][b] > chains[b][a]));
    }
  },
);

test('Schulze does not put a vertex ahead just because it beats more others', () => {
  expect(ordersOf('a -> b\na -> c\nd -> c : 9').schulze).toMatch(/^da/);
});

test('vertices that a rule holds back keep their ranking among themselves', () => {
  expect(Object.values(ordersOf('vertex b, a, c\na -> b : 5\nb -> c\nc before a, b'))).toEqual(Array(5).fill('cab'));
  for (let seed = 0; seed < 10; seed++) {
    const problem = randomProblem({ family: 'sparse', size: 30, seed, precedences: 0.1 });
    const held = ordersBy(problem);
    const free = ordersBy({ ...problem, before: digraphOf(problem.size, [], []) });
    for (const method of ['borda', 'copeland', 'schulze', 'bradley-terry']) {
      expect(held[method]).toEqual(literalOrder(free[method], (a, b) => findArc(problem.before, a, b) >= 0));
    }
  }
});

test('for jobs, the rules that go by majorities are Smith’s', () => {
  expect(ordersOf('job a time 3\njob b time 4 weight 4\njob c time 2')).toMatchObject({
    copeland: 'bca',
    schulze: 'bca',
    'ranked-pairs': 'bca',
  });
});

test('a rule that is left out says why', () => {
  const { problem } = readFas(Array.from({ length: 5000 }, (_, vertex) => `v${vertex} -> v${vertex + 1}`).join('\n'));
  const { rules, skipped } = comparisonOf(problem, identityOrder(5001), [...opinionsOn(problem, never)].slice(1), true);
  expect(rules.map(({ rule }) => rule)).toEqual(['optimal', 'borda', 'copeland']);
  expect(skipped.map(({ reason }) => reason)).toEqual([
    'Schulze is left out: it takes at most 5,000 vertices.',
    'Ranked pairs is left out: it takes at most 5,000 vertices.',
    'Bradley-Terry is left out: the search was stopped.',
  ]);
});

import { describe, expect, test } from 'vitest';
import { Random } from '../solver/random';
import { marksIn } from '../testing/lspSources';
import { allDiagnostics } from './check';
import { readFas } from './read';

const diagnose = (text: string) => allDiagnostics(readFas(text));

/** The diagnostics are exactly those that the source marks. */
function expectDiagnostics(text: string) {
  const found = diagnose(text);
  expect(found.map(({ span, code }) => ({ ...span, label: code }))).toEqual(marksIn(text));
  return found;
}

describe('syntax', () => {
  test('a mistake ends with its line', () => {
    expectDiagnostics(`
      a -> b : three
    #          ^^^^^ syntax
      "never closed
    # ^^^^^^^^^^^^^ syntax
      c -> c
    # ^^^^^^ self-arc
      d: 1 2
    # ^^^^^^ syntax
    `);
  });

  test.each([
    ['a < b', "'a before b' for a hard rule"],
    ['a → b', "Write an arc with '->'"],
    ['a => b', "Write an arc with '->'"],
    ['a <- b', "write 'b -> a'"],
    ['a -> b : 1,5', 'with a point'],
    ['ballot 1,5: a', 'with a point'],
    ['a -> b 3', 'follows a colon'],
    ['a, b -> c', 'one line for each arc'],
    ['a after b', "'b before a'"],
    ['New York -> b', 'double quotes'],
    ['“a” -> b', 'straight double quotes'],
    ['a -> job', 'reserved word'],
    ['matrix -> a', 'reserved word'],
    ['Ballot: a > b', "Did you mean 'ballot'?"],
    ['a befor b', "Did you mean 'before'?"],
    ['ballot a > b', "'ballot: a > b'"],
    ['ballot: a, b', 'from best to worst'],
    ['vertex a b', 'with commas'],
    ['job a', "'job build time 5 weight 2'"],
    ['// note', "starts with '#'"],
    ['"C:\\dir" -> b', 'for a backslash'],
    ['matrix a\na: 1, 2', 'with spaces'],
    ['unranked first', "'last' or 'ignored'"],
  ])('%j gets its hint', (text, hint) => {
    expect(diagnose(text)).toMatchObject([{ code: 'syntax', message: expect.stringContaining(hint) }]);
  });

  test('a broken declaration or row causes no second error', () => {
    expectDiagnostics(`
      vertex a b, c
    #          ^^ syntax
      job d time
    #          ^ syntax
      matrix a, c
        a: 0 x
    #        ^ syntax
        c: 1 0
      b -> d
    `);
  });

  test('control characters never reach a message', () => {
    const messages = diagnose('a \u001b[31m\n"\\u001b\\u009b" -> "\\u001b\\u009b"').map((each) => each.message);
    expect(messages).toHaveLength(2);
    expect(messages.join('')).not.toMatch(/\p{Cc}/u);
  });
});

test.each(['-1', '−1', '-.5', '1e101', '1e999', 'Infinity', '1e-999'])('%s is a bad number', (number) => {
  for (const text of [`a -> b : ${number}`, `ballot ${number}: a`, `job a time ${number}`, `matrix a\na: ${number}`]) {
    expect(diagnose(text).map((each) => each.code)).toEqual(['bad-number']);
  }
});

test('a vertex or job line anywhere makes declarations necessary', () => {
  const [typo, stranger] = expectDiagnostics(`
    ballot: ann > bbo > zzz
  #               ^^^ unknown-vertex
  #                     ^^^ unknown-vertex
    matrix ann
      ann: -
    job bob time 1
  `);
  expect(typo.message).toBe('bbo is not declared. Did you mean bob?');
  expect(stranger.message).not.toContain('Did you mean');
});

test('duplicates', () => {
  expectDiagnostics(`
    job a time 1
    job a time 1
  #     ^ duplicate
    ballot: a > b = a
  #                 ^ duplicate
    unranked last
    unranked last
    unranked ignored
  # ^^^^^^^^^^^^^^^^ duplicate
    matrix a
      a: 0
      a: 0
  #   ^ duplicate
    matrix b, b
  #           ^ duplicate
  `);
});

test('the shape of a matrix', () => {
  const [missing] = expectDiagnostics(`
    matrix a, b, c
  # ^^^^^^^^^^^^^^ matrix-shape
      a: 0 1
  #   ^^^^^^ matrix-shape
      c: 1 1 0
      d: 1 1 1
  #   ^ matrix-shape
  `);
  expect(missing.message).toBe('This matrix has no row for b.');
});

test('remarks that do not stop a solve', () => {
  const found = expectDiagnostics(`
    triangle ignore
    ann -> Ann -> Ann
  #        ^^^^^^^^^^ self-arc
  #        ^^^ similar-name
    ballot: ann
  # ^^^^^^^^^^^ partial-ballot
    ballot: bob
    bob before cy before ann
    ann -> bob : 2
  # ^^^^^^^^^^^^^^ forced-arc
  `);
  expect(found.map((each) => each.severity)).toEqual(['warning', 'warning', 'information', 'information']);
});

describe('rules', () => {
  test('each strongly connected group shows a shortest cycle, on the rule that closed it', () => {
    const found = expectDiagnostics(`
      a before b, c, d
      b before c before d
      d before a
    # ^^^^^^^^^^ precedence-cycle
      d before x before x
    #          ^^^^^^^^^^ precedence-cycle
    `);
    expect(found.map((each) => each.message)).toEqual([
      'No order can obey a before d before a.',
      'No order can obey x before x.',
    ]);
  });

  test('a very long cycle is shown by its ends', () => {
    const [cycle] = diagnose(Array.from({ length: 50_001 }, (_, v) => `v${v % 50_000}`).join(' before '));
    expect(cycle.message).toMatch(/^No order can obey v0 before .* … .* before v0 \(50,000 rules\)\.$/);
  });

  /** Random rules, and the fewest of them that lead from each vertex to each. */
  function randomRules(seed: number, size: number, count: number, acyclic: boolean) {
    const random = new Random(seed);
    const vertices = random.shuffle(Array.from({ length: size }, (_, v) => v));
    const steps = vertices.map(() => vertices.map(() => Infinity));
    const lines = [`triangle ignore\nvertex ${vertices.map((_, v) => v)}`];
    while (lines.length <= count) {
      const [i, j] = [random.below(size), random.below(size)];
      if (i === j || (acyclic && i > j)) continue;
      steps[vertices[i]][vertices[j]] = 1;
      lines.push(`${vertices[i]} before ${vertices[j]}`);
    }
    for (const via of vertices) {
      for (const row of steps) for (const to of vertices) row[to] = Math.min(row[to], row[via] + steps[via][to]);
    }
    return { random, steps, text: lines.join('\n') };
  }

  test('cycles agree with all shortest paths', () => {
    for (let seed = 0; seed < 200; seed++) {
      const { steps, text } = randomRules(seed, 25, 36, false);
      const groupOf = (a: number) => [...steps.keys()].filter((b) => steps[a][b] + steps[b][a] < Infinity);
      const girths = (group: number[]) => `${group[0]}: ${Math.min(...group.map((v) => steps[v][v]))}`;
      const expected = new Set(
        [...steps.keys()]
          .map(groupOf)
          .filter((group) => group.length > 0)
          .map(girths),
      );
      const found = diagnose(text).map(({ vertices }) => `${groupOf(vertices![0])[0]}: ${vertices!.length}`);
      expect(found.sort()).toEqual([...expected].sort());
    }
  });

  test('forced arcs agree with the transitive closure', () => {
    for (let seed = 0; seed < 20; seed++) {
      const { random, steps, text } = randomRules(seed, 120, 300, true);
      const arcs = Array.from({ length: 600 }, () => [random.below(120), random.below(120)]);
      const found = diagnose(`${arcs.map((arc) => arc.join('->')).join('\n')}\n${text}`);
      const forced = [...arcs.keys()].filter((line) => steps[arcs[line][1]][arcs[line][0]] < Infinity);
      expect(found.filter((each) => each.code === 'forced-arc').map((each) => each.span.line)).toEqual(forced);
    }
  });
});

describe('triangles', () => {
  const violated = 'a -> b : 1\nb -> c : 1\na -> c : 5\n';

  test('an offending arc names its worst third vertex, the numbers and the other two arcs', () => {
    const [found] = expectDiagnostics(`
      a -> b : 0.1
      b -> c : 0.2
      a -> c : 5
    # ^^^^^^^^^^ triangle
    `);
    expect(found.message).toContain('a -> c weighs 5, more than a -> b and b -> c together (0.1 + 0.2 = 0.3)');
    expect(found.related!.map((each) => each.span.line)).toEqual([1, 2]);
  });

  test('in a matrix cell or a ballot', () => {
    expectDiagnostics(`
      matrix a, b, c
        a: - 1 3
    #          ^ triangle
        b: 1 - 1
        c: 1 1 -
    `);
    expectDiagnostics(`
      vertex a, b, c
      unranked ignored
      ballot: a > b
    # ^^^^^^^^^^^^^ triangle
    `);
  });

  test.each([
    ['', ['warning']],
    ['triangle warn', ['warning']],
    ['triangle require', ['error']],
    ['triangle ignore', []],
    ['vertex a, b\njob c time 1', []],
  ])('with %j', (setting, severities) => {
    expect(diagnose(violated + setting).map((each) => each.severity)).toEqual(severities);
  });

  test('a broken line silences the triangles of its own vertices only', () => {
    expect(diagnose(`${violated}a -> b :`).map((each) => each.code)).toEqual(['syntax']);
    expect(diagnose(`${violated}x -> y :`).map((each) => each.code)).toEqual(['triangle', 'syntax']);
  });

  test('the worst 100 are listed, and one more counts the rest', () => {
    const found = diagnose(Array.from({ length: 130 }, (_, v) => `v${v} -> v${v + 1} : ${v + 1}`).join('\n'));
    expect(found.map((each) => each.span.line)).toEqual(Array.from({ length: 101 }, (_, index) => 29 + index));
    expect(found[0].message).toContain('30 more arcs');
  });
});

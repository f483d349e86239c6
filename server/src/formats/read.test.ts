import { describe, expect, it } from 'vitest';
import { printProblem } from '../language/printer';
import { complaints, read, SOUND_FILES, statements } from '../testing/imports';
import { MORE_SOUND_FILES } from '../testing/soundFiles';

const sound = (name) => statements(name, SOUND_FILES[name]);

describe.each(Object.entries({ ...SOUND_FILES, ...MORE_SOUND_FILES }))('%s', (name, text) => {
  it('is recognised by its content, with nothing to report', async () => {
    const byName = await read(name, text);
    expect(byName.diagnostics).toEqual([]);
    expect(await read('-', text)).toEqual({
      ...byName,
      comments: byName.comments.map((line) => line.replace(name, 'standard input')),
    });
  });

  it.each(['last', 'ignored'])('converts to the same problem, with unranked %s', async (unranked) => {
    const { problem, comments } = await read(name, text, { unranked });
    const converted = await read('-', printProblem(problem, comments));
    expect(converted.format).toBe('fas');
    expect(converted.problem).toEqual(problem);
  });
});

describe('PrefLib', () => {
  const header = '# NUMBER ALTERNATIVES: 3\n';

  it('keeps names, ties and repeated lines', async () => {
    expect(await sound('vote.toi')).toEqual([
      'ballot 3: "Crêpe, plain" > "before" = soup',
      'ballot 2: soup > "Crêpe, plain"',
      'ballot: soup > "Crêpe, plain"',
    ]);
    expect((await read('v.toi', SOUND_FILES['vote.toi'])).problem.names).toContain('salad');
  });

  it('reads categories, empty ones too, and weighted graphs', async () => {
    expect(await statements('a.cat', `${header}2: {},3,{1, 2}\n`)).toEqual(['ballot 2: 3 > 1 = 2']);
    expect(await sound('trade.wmd')).toEqual(['1 -> 2 : 1.5', '3 -> 1 : 2']);
  });

  it('keeps alternatives apart whose names are repeated or empty', async () => {
    const names = ['x', 'x', '', '3', 'x (2)'].map((name, i) => `# ALTERNATIVE NAME ${i + 1}: ${name}\n`).join('');
    const { problem } = await read('a.soi', `# NUMBER ALTERNATIVES: 5\n${names}1: 2,1\n`);
    expect(problem.names).toEqual(['x', 'x (2) (2)', '3 (3)', '3', 'x (2)']);
  });

  it('places each error', async () => {
    expect(await complaints('a.soi', `${header}1: 1,4\n1: 2,2\n1: {1,2\n-1: 1\n1,2\n`)).toEqual([
      '2:6 error unknown-vertex',
      '3:6 warning duplicate',
      '4:4 error syntax',
      '5:1 error bad-number',
      '6:1 error syntax',
    ]);
  });

  it('notices a file that was cut off', async () => {
    const text = `# DATA TYPE: soc\n${header}# NUMBER VOTERS: 9\n2: 1,2,3\n1: 3,`;
    expect(await complaints('a.soc', text)).toEqual(['3:18 warning ambiguous', '5:1 warning partial-ballot']);
  });
});

describe('LOLIB', () => {
  const arcs = ['1 -> 2', '1 -> 3 : 2', '2 -> 3 : 3', '3 -> 1 : 4'];

  it.each(['', 'A title\n', '1975\n'])('reads wrapped rows under the title %j', async (title) => {
    expect(await statements('N-x.01', `${title}3\n9 1 2 0\n9 3\n4 0 9\n`)).toEqual(arcs);
  });

  it('reverses a negative entry, with a warning', async () => {
    expect(await statements('m', '2\n0 -4\n1 0\n')).toEqual(['2 -> 1 : 5']);
    expect(await complaints('m', '2\n0 -4\n1 0\n')).toEqual(['2:3 warning negative-entry']);
  });

  it('refuses too few entries, and too many', async () => {
    expect(await complaints('m', '2\n0 1\n1\n')).toEqual(['3:1 error matrix-shape']);
    expect(await complaints('m', '2\n0 1\n1 0 7\n')).toEqual(['3:5 error matrix-shape']);
  });
});

describe('edge lists', () => {
  it('reads weights and quoted names', async () => {
    expect(await sound('links.edges')).toEqual(['a -> b', 'b -> c : 2.5', '"New York" -> a : 3']);
  });

  it.each(['From To Weight\nx y 2\n', "x y {'weight': 2}\n", '% note\nx\ty\t2\n', 'x y 2 # note\n'])(
    'reads %j',
    async (text) => {
      expect(await statements('g.txt', text)).toEqual(['x -> y : 2']);
    },
  );

  it('does not guess at a name with spaces, or a line of counts', async () => {
    expect(await complaints('g.edges', 'New York Boston\n')).toEqual(['1:10 error bad-number']);
    expect(await complaints('g.edges', '3 2\n1 2\n2 3\n')).toEqual(['1:1 warning ambiguous']);
  });

  it("warns when Bazel's names pass for a comment", async () => {
    expect(await complaints('g.edges', 'a b\n//app:ui //lib:core\n// a: b\n')).toEqual(['2:1 warning ambiguous']);
  });

  it('says triangle ignore, and counts self-arcs in one warning', async () => {
    const { problem, diagnostics } = await read('g.edges', 'a a\nb b\na b\n');
    expect(problem.triangle).toBe('ignore');
    expect(diagnostics).toMatchObject([{ code: 'self-arc', message: expect.stringContaining('1 more') }]);
  });
});

describe('circuits and projects', () => {
  it('adds parallel arcs, and keeps a vertex that has none', async () => {
    expect(await sound('gates.d')).toEqual(['1 -> 2 : 7', '3 -> 1 : 4']);
    expect((await read('g.d', SOUND_FILES['gates.d'])).problem.size).toBe(4);
  });

  it('reads jobs and successors', async () => {
    expect(await sound('project.sm')).toEqual([
      'job 1 time 0',
      'job 2 time 9',
      'job 3 time 0',
      '1 before 2, 3',
      '2 before 3',
    ]);
  });

  it('refuses a project with a cycle, or with a job missing', async () => {
    const text = SOUND_FILES['project.sm'];
    expect(await complaints('p.sm', text.replace('3        1          0', '3 1 1 2'))).toEqual([
      '8:10 error precedence-cycle',
    ]);
    expect(await complaints('p.sm', text.replace(/.* 9 .*\n/, ''))).toEqual(['10:1 error syntax']);
  });
});

describe('recognition', () => {
  it.each([
    '',
    'a < b\n',
    'graph -> digraph\n',
    '# NUMBER ALTERNATIVES: 2\nvertex a, b\n',
    'a, b before c\n',
    'matrix 1, 2\n1: 0 1\n2: 1 0\n',
  ])('takes %j for .fas', async (text) => expect((await read('-', text)).format).toBe('fas'));

  it('warns of empty input, unless it is a new .fas file', async () => {
    expect(await complaints('-', '\n')).toEqual(['1:1 warning ambiguous']);
    expect(await complaints('new.fas', '')).toEqual([]);
  });

  it('goes by the content of a file named .json that holds none', async () => {
    expect(await statements('x.json', 'a -> b')).toEqual(['a -> b']);
    expect((await read('x.json', '// imports\n{"a.js": []}')).format).toBe('json');
  });

  it('reads an edge list named .mtx, but takes no size line for an arc', async () => {
    expect(await statements('x.mtx', '% links\n1 2\n')).toEqual(['1 -> 2']);
    expect(await complaints('x.mtx', '2 2 1\n1 2\n')).toEqual(['1:1 error syntax']);
  });

  it('takes no table of numbers for old PrefLib', async () =>
    expect((await read('-', '1,2\n1,3\n')).format).toBe('csv'));

  it('lets the caller overrule the name', async () => {
    expect(await statements('x.csv', 'a b\n', { format: 'edges' })).toEqual(['a -> b']);
  });
});

describe('limits', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

  it.each([
    ['a.soc', '# NUMBER ALTERNATIVES: 5001\n', '5,000'],
    ['a.wmd', '# DATA TYPE: wmd\n# NUMBER ALTERNATIVES: 99999999999999999999\n', '200,000'],
    ['a.lop', '4000000000\n0\n', '5,000'],
    ['a.d', 'p a 200001 0\n', '200,000'],
    ['a.sm', 'jobs: 5001\n', '5,000'],
    ['a.edges', lines(100_001, (i) => `a${i} b${i}`), '200,000'],
    ['a.dot', `digraph {${lines(100_001, (i) => `a${i} -> b${i}`)}}`, '200,000'],
    ['a.csv', `job,time\n${lines(5001, (i) => `j${i},1`)}`, '5,000'],
    ['a.blt', '5001 1\n', '5,000'],
    ['a.abif', lines(5001, (i) => `1:c${i}`), '5,000'],
    ['a.soi', '5001\n', '5,000'],
    ['a.mtx', '%%MatrixMarket matrix coordinate real general\n200001 200001 0\n', '200,000'],
    ['b.mtx', '%%MatrixMarket matrix array real general\n5001 5001\n', '5,000'],
    ['a.pgn', lines(100_001, (i) => `[White "a${i}"][Black "b${i}"]`), '200,000'],
    ['a.tsort', lines(200_002, (i) => `a${i}`), '200,000'],
    ['a.gml', `graph [${lines(200_001, (i) => `node [id ${i}]`)}]`, '200,000'],
    ['b.gml', `graph [${lines(100_001, (i) => `k${i} 1`)}]`, '100,000'],
    ['a.graphml', `<graphml><graph>${lines(200_001, (i) => `<node id="${i}"/>`)}`, '200,000'],
    ['b.graphml', '<graphml>'.repeat(1000), '100'],
    ['a.json', `{${lines(200_000, (i) => `"${i}.js": [],`)} "a.js": []}`, '200,000'],
    ['a.fas', new Uint8Array(100_000_001), '100 MB'],
    ['commas.csv', `a,b\n${','.repeat(2_000_001)}x`, 'characters in a row'],
    ['lines.csv', `a,b\n${`"\n",${','.repeat(1000)}`.repeat(2000)}`, 'characters in a row'],
    ['deep.json', '['.repeat(1001), 'levels of brackets'],
    ['many.json', `[${'{},'.repeat(5_000_000)}{}]`, 'lists and objects'],
    ['many.jsonl', '{}\n'.repeat(5_000_001), 'lists and objects'],
    ['a.abif', `1:${'a>'.repeat(5000)}b`, 'marks on one ballot'],
  ])('refuses %s, naming the limit', async (name, text, limit) => {
    expect((await read(name, text)).diagnostics).toMatchObject([
      { code: 'too-large', message: expect.stringContaining(limit) },
    ]);
  });

  it('stops listing errors', async () => {
    expect(await complaints('a.edges', 'x\n'.repeat(1000))).toHaveLength(20);
  });
});

import { describe, expect, it } from 'vitest';
import { complaints, read, statements } from '../testing/imports';
import { flagsFor, readOptionsOf, spelledFlags } from './options';
import { sourceOf } from './read';

const IMPORTS = 'ui/a core/x 2\nui/b core/x\ncore/x core/y\ncore/y ui/a 0.5\ntest/t ui/a\n';
const VOTES = '2:a>b=c>d\n1:b\n';

describe('options', () => {
  it('are picked from other settings, and spelled as flags', () => {
    const options = readOptionsOf({
      json: true,
      where: ["cup=King's Cup"],
      skipRows: 0,
      margin: true,
      labels: false,
      exclude: [],
    });
    expect(flagsFor(options)).toEqual(['--skip-rows', '0', '--where', "cup=King's Cup", '--margin']);
    expect(spelledFlags(options)).toBe("--skip-rows 0 --where 'cup=King'\\''s Cup' --margin");
  });

  it.each([
    { format: 'xml' },
    { group: 0 },
    { group: '2' },
    { exclude: 'a*' },
    { encoding: 'klingon' },
    { reverse: 1n },
    { where: ['a'] },
  ])('are refused when they are %o', async (options) => {
    expect((await read('a.edges', 'a b', options)).diagnostics).toMatchObject([
      { code: 'bad-option', message: expect.stringContaining(`option ${Object.keys(options)[0]} must be`) },
    ]);
  });

  it('get a warning where they cannot apply, and are not offered there', async () => {
    const { diagnostics, applicable } = await read('a.abif', VOTES, {
      margin: true,
      labels: true,
      group: 1,
      sheet: 'x',
    });
    expect(diagnostics.map(({ message }) => message.split(' ')[0])).toEqual([
      '--sheet',
      '--margin',
      '--labels',
      '--group',
    ]);
    expect(applicable).toEqual(['format', 'encoding', 'unranked', 'rename', 'exclude']);
  });

  it('are recorded, with the source and its reading, for a converted file', async () => {
    expect((await read('/home/x/deps.edges', IMPORTS, { exclude: ['test/*'], group: 1 })).comments).toEqual([
      'Source: deps.edges (edges, arcs)',
      'Reading: 5 arcs among 5 names, from an edge list; 1 name left out; grouped into 2 names with 2 arcs.',
      "Flags: --exclude 'test/*' --group 1",
    ]);
  });
});

describe('encoding', () => {
  const legacy = Buffer.from('\xce\xec\xf1\xea b\n', 'latin1');

  it.each(['windows-1251', 'CP1251'])('reads %s', async (encoding) => {
    expect(await read('a.edges', legacy, { encoding })).toMatchObject({
      problem: { names: ['Омск', 'b'] },
      diagnostics: [],
    });
    expect(sourceOf('a.edges', legacy, { encoding }).lines[0]).toBe('Омск b');
  });

  it('gives way to a byte-order mark, and warns of text that is UTF-8', async () => {
    expect(await statements('a.edges', '\ufeffZoë b', { encoding: 'latin-1' })).toEqual(['Zoë -> b']);
    expect(await complaints('a.edges', 'Zoë b', { encoding: 'latin-1' })).toEqual(['1:3 warning ambiguous']);
  });

  it('warns of characters that an earlier program lost', async () => {
    expect(await complaints('a.edges', 'a b\nb \ufffd\ufffd')).toEqual(['2:3 warning ambiguous']);
  });

  it('refuses bytes that the encoding does not have', async () => {
    expect(await complaints('a.edges', Buffer.from('a \x81 ', 'latin1'), { encoding: 'cp932' })).toEqual([
      '1:3 error unreadable',
    ]);
  });
});

describe('graphs', () => {
  it("add up the arcs between groups, and keep the file's own behind each", async () => {
    const options = { group: 1, exclude: ['TEST/?'], reverse: true };
    expect(await statements('a.edges', IMPORTS, options)).toEqual(['ui -> core : 0.5', 'core -> ui : 3']);
    expect((await read('a.edges', IMPORTS, options)).origins).toEqual([
      {
        from: 'core',
        to: 'ui',
        arcs: [
          { from: 'ui/a', to: 'core/x', weight: 2 },
          { from: 'ui/b', to: 'core/x', weight: 1 },
        ],
      },
      { from: 'ui', to: 'core', arcs: [{ from: 'core/y', to: 'ui/a', weight: 0.5 }] },
    ]);
  });

  it.each([
    ['p.a.x q::b::y', ['p.a', 'q::b']],
    ['p.a.x src/b.c/y', ['p.a.x', 'src/b.c']],
    ['/usr/lib/y //app/ui/x:t', ['/usr/lib', '//app/ui']],
  ])('cut the names in %j to two parts', async (text, names) => {
    expect((await read('a.edges', text, { group: 2 })).problem.names).toEqual(names);
  });

  it.each([
    ['a.edges', 'a b -7\na b 0\nb a x'],
    ['a.dot', 'digraph { a -> b [weight=0] a -> b [weight=9] b -> a [weight=x] }'],
    ['a.csv', 'from,to,weight\na,b,7\na,b,3\nb,a,9'],
  ])('count each arc of %s as 1 on request', async (name, text) => {
    expect(await statements(name, text, { unweighted: true })).toEqual(['a -> b : 2', 'b -> a']);
  });

  it('change a .fas file too, and keep the direction of its rules', async () => {
    const input = ['a.fas', 'x.a -> y.b : 0.5\nx.a before z.c', { unweighted: true, reverse: true, group: 1 }] as const;
    expect(await statements(...input)).toEqual(['y -> x', 'x before z']);
    expect((await read(...input)).document).toBeUndefined();
  });

  it('refuse rules that contradict one another once they are grouped', async () => {
    expect(await complaints('a.fas', 'x.a before y.a\ny.b before x.b', { group: 1 })).toEqual([
      '1:1 error precedence-cycle',
    ]);
  });

  it('warn of a glob that matches nothing, and of a single group', async () => {
    expect(await complaints('a.edges', 's/a s/b', { exclude: ['a'], group: 1 })).toEqual([
      '1:1 warning ignored-data',
      '1:1 warning ambiguous',
    ]);
  });
});

it('takes an excluded name off every ballot', async () => {
  expect(await statements('a.abif', VOTES, { exclude: ['b', 'a'] })).toEqual(['ballot 2: c > d']);
});

describe('names that look alike', () => {
  const warns = async (a, b) => (await complaints('a.edges', `${a}\t${b}`)).length > 0;

  it.each([
    ['Wren', 'Wren.'],
    ['Wren', 'Ｗｒｅｎ'],
    ["O'Hara", 'O’Hara'],
    ['St. Ives', 'St Ives'],
    ['team-1', 'Team 1'],
    ['7', '7.0'],
  ])('include %s and %s', async (a, b) => expect(await warns(a, b)).toBe(true));

  it.each([
    ['C', 'C++'],
    ['C', 'C#'],
    ['v3.5', 'v35'],
    ['-1', '1'],
    ['a/b', 'ab'],
    ['?', '!'],
  ])('do not include %s and %s', async (a, b) => expect(await warns(a, b)).toBe(false));
});

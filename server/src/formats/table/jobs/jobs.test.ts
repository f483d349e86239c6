import { describe, expect, it } from 'vitest';
import { complaints, messages, read, statements } from '../../../testing/imports';

const jobs = (text, options?) => statements('t.csv', text, options);
const warnings = (text, options?) => messages('warning', 't.csv', text, options);

describe('links', () => {
  it.each([
    ['prerequisites', 'Task,Duration,Prerequisites\nsaw,3,\nglue,2,saw\n'],
    ['successors', 'Activity,Time,Successors\nsaw,3,glue\nglue,2,\n'],
    ['outline ids', 'WBS ID,TaskName,Duration,Predecessor\n1.1,saw,3,\n1.2,glue,2,1.1\n'],
    ['the id that they use', 'Unique ID,ID,Name,Duration,Predecessors\n8,1,saw,3,\n9,2,glue,2,1FS\n'],
    [
      'both directions',
      'Task ID,Name,Estimated time,Blocked By (Dependencies),Blocking (Dependencies)\n7,saw,3,,8\n8,glue,2,7,\n',
    ],
    [
      "Jira's columns",
      'Summary,Issue key,Issue id,Original Estimate,Outward issue link (Blocks),Outward issue link (Blocks),Custom field (Rank)\nsaw,W-1,51,3,,W-2,0|a:\nglue,W-2,52,2,,,0|b:\n',
    ],
  ])('are read from %s', async (_, text) => {
    expect(await jobs(text)).toEqual(['job saw time 3', 'job glue time 2', 'saw before glue']);
    expect(await warnings(text)).toBe('');
  });

  it.each([
    ['1FS+1d', 'lag'],
    ['1 FS - 50%', 'lag'],
    ['1: FS 2', 'lag'],
    ['1-FS=P2D', 'lag'],
    ['1SS', 'finish-to-start'],
  ])('say what %s loses', async (link, loss) => {
    const text = `ID,Name,Duration,Predecessors\n1,saw,3,\n2,glue,2,${link}\n`;
    expect(await jobs(text)).toContain('saw before glue');
    expect(await warnings(text)).toContain(loss);
  });

  it('count rows where there are no ids, the empty ones too', async () => {
    const text = 'Task Name,Duration,Predecessors\nsaw,3,\n,,\nsand,1,\nglue,2,3\n';
    expect(await jobs(text)).toContain('sand before glue');
    expect(await complaints('t.csv', text)).toEqual(['5:8 warning ambiguous']);
  });

  it('may leave an export, or the rows that are kept', async () => {
    const text = 'Summary,Issue key,Estimate,Blocked by,Team\nsaw,W-1,3,X-9,a\nglue,W-2,2,W-1,b\n';
    expect(await warnings(text)).toContain('"X-9" is not among the jobs');
    expect(await jobs(text, { where: ['team=b'] })).toEqual(['job glue time 2']);
  });

  it('do not make 1.125 a thousand', async () => {
    const text = 'ID,name,time,weight,predecessors\n1,a,1.125,1,\n2,b,2,1,\n3,c,3,1,"1,2"\n';
    expect(await jobs(text)).toContain('job a time 1.125');
  });
});

describe('times', () => {
  const times = async (header, ...cells) => {
    const { problem } = await read('t.csv', `job,${header}\n${cells.map((cell, i) => `j${i},"${cell}"\n`).join('')}`);
    return problem && [...problem.jobs.time];
  };

  it('come to the smallest unit', async () => {
    expect(await times('time', '3 days', '1 wk', '2 days?', '0')).toEqual([3, 5, 2, 0]);
    expect(await times('time', '1w 2d', '1,5 hrs', '1 mon')).toEqual([56, 1.5, 160]);
    expect(await times('estimate', '2:30', 'PT1H', '45m')).toEqual([150, 60, 45]);
    expect(await messages('information', 't.csv', 'job,time\na,1d\nb,2h\n')).toContain('in hours, at 8 hours a day');
  });

  it('need a unit everywhere or nowhere, unless the header has one', async () => {
    expect(await times('Duration (days)', '2', '4h')).toEqual([16, 4]);
    expect(await complaints('t.csv', 'job,time\na,2\nb,4h\n')).toEqual(['2:3 error ambiguous']);
    expect(await complaints('t.csv', 'job,time\na,2\nb,4 kg\n')).toEqual(['3:3 error bad-number']);
  });

  it("may be missing from a tool's export, with a warning", async () => {
    expect(await warnings('ID,Name,Duration\n1,saw,3\n2,glue,\n')).toMatch(/without a time.*"glue"/);
    expect(await complaints('t.csv', 'Name,Duration\nsaw,3\nglue,\n')).toEqual(['3:6 error bad-number']);
  });

  it('are all 1 in a list without any, with a warning', async () => {
    const text = 'Task,Owner,Depends on\nsaw,Ann,\nglue,Bo,saw\n';
    expect(await warnings(text)).toContain('every job takes 1');
    expect(await jobs(text)).toEqual(['job saw time 1', 'job glue time 1', 'saw before glue']);
  });
});

it.each([
  'ID,Name,Duration,Predecessors,Outline Level\n1,frame,5,,1\n2,saw,3,,2\n3,glue,2,,2\n4,paint,1,1,1\n',
  'WBS,Name,Duration,Predecessors\n1,frame,5,\n1.1,saw,3,\n1.2,glue,2,\n2,paint,1,1\n',
])('hands the links of a summary task to its parts, in %j', async (text) => {
  expect(await jobs(text)).toEqual([
    'job saw time 3',
    'job glue time 2',
    'job paint time 1',
    'saw before paint',
    'glue before paint',
  ]);
  expect(await warnings(text)).toMatch(/summary task.*"frame"/);
});

it('tells jobs of one name apart by their ids', async () => {
  expect(await jobs('ID,Name,Duration,Predecessors\n1,test,3,2\n2,test,2,\n')).toContain('"test (2)" before test');
});

it.each([
  ['Priority', 'High', 'Every job weighs 1'],
  ['Due date', '2031-01-02', 'Dates'],
  ['Summary', 'Yes', 'summary tasks'],
  ['Status', 'Done', '--where'],
])('warns that the column %s is not read', async (header, cell, advice) => {
  expect(await warnings(`job,time,${header}\nsaw,3,\nglue,2,${cell}\n`)).toMatch(
    new RegExp(`"${header}" is not read.*${advice}`),
  );
});

describe('a task list', () => {
  const PARTS = ['job saw time 3', 'job glue time 2', 'job paint time 1'];

  it.each([
    ['codes under any header', 'Posten,Task,Duration\n1,frame,5\n1.1,saw,3\n1.2,glue,2\n2,paint,1\n'],
    ['indentation', 'Task,Duration\nframe,5\n  saw,3\n  glue,2\npaint,1\n'],
    ['indentation after a stray quote', 'Task,Duration,Note\nframe,5,2" wide\n  saw,3,\n  glue,2,\npaint,1,\n'],
  ])('may show its outline by %s', async (_, text) => expect(await jobs(text)).toEqual(PARTS));

  it('may have the codes of its outline in the names', async () => {
    expect(await jobs('Task,Duration\n1. frame,5\n1.1. saw,3\n1.2. glue,2\n')).toHaveLength(2);
  });

  it.each([
    ['a row for each predecessor', 'Task,Duration,Predecessor\nsaw,3,\nglue,2,\npaint,1,saw\npaint,1,glue\n'],
    ['predecessors that spill over', 'Task,Duration,Predecessors\nsaw,3,\nglue,2,\npaint,1,saw,glue\n'],
  ])('may have %s', async (_, text) => {
    expect(await jobs(text)).toEqual([...PARTS, 'saw before paint', 'glue before paint']);
  });

  it('may have three estimates', async () => {
    expect(await jobs('Activity,Optimistic,Most likely,Pessimistic\nsaw,1,2,9\n')).toEqual(['job saw time 3']);
  });

  it('may be a chart with a column for each day', async () => {
    const days = '2031-01-01,2031-01-02,2031-01-03,2031-01-04';
    expect(await jobs(`Task,Duration,${days}\nsaw,3,X,X,X,\nglue,2,,,X,X\npaint,1,,,,X\n`)).toEqual(PARTS);
  });
});

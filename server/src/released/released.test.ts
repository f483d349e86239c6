// What programs written against a release rely on. Each folder holds one release's own answers: 0.1.0 is commit
// 6b75337, and 0.2.0 is f27f3a3, which still reported itself as 0.1.0. Add a folder at each release, and change none.
// Later answers may have more fields.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, it, onTestFinished } from 'vitest';
import manifest from '../../../package.json';
import { ended, fas, folderWith, start } from '../testing/cli';
import { LspClient } from '../testing/lspClient';

const library = createRequire(import.meta.url)('../../../dist/index.js');

/** Times, counts of work and sentences are promised by their type alone. */
const ANY = { '<any number>': Number, '<any string>': String, '<any array>': Array };

/** Lists of what a user may choose from. */
const MAY_GROW = ['roles', 'applicable'];

function pattern(recorded) {
  return JSON.parse(JSON.stringify(recorded), (key, value) => {
    if (MAY_GROW.includes(key) && Array.isArray(value)) return expect.arrayContaining(value);
    return typeof value === 'string' && value in ANY ? expect.any(ANY[value]) : value;
  });
}

/** Each release that recorded this part, with what it recorded. */
function recorded(part) {
  return readdirSync(new URL('.', import.meta.url)).flatMap((release) => {
    const file = new URL(`${release}/${part}.json`, import.meta.url);
    return existsSync(file) ? [[release, JSON.parse(readFileSync(file, 'utf8'))]] : [];
  });
}

it('has a version later than every release', () => {
  const releases = recorded('manifest').map(([release]) => release);
  expect(releases).toEqual(expect.arrayContaining(['0.1.0', '0.2.0']));
  expect(releases.filter((release) => release.localeCompare(manifest.version, 'en', { numeric: true }) >= 0)).toEqual(
    [],
  );
});

describe.each(recorded('commandLine'))('the command line of %s', (_, { files, runs, flags }) => {
  const folder = folderWith(files);

  it.each(runs)('still answers $args', async ({ args, status, json, stdout }) => {
    const run = await fas(args, '', folder);
    expect(run.status).toBe(status);
    if (json) expect(JSON.parse(run.stdout)).toMatchObject(pattern(json));
    if (stdout) expect(run.stdout).toBe(stdout);
  });

  it.each(Object.entries(flags))('still has the flags of %s', async (command, itsFlags) => {
    const { stdout } = await fas(`${command} --help`);
    expect(stdout.split(/[\s,]+/)).toEqual(expect.arrayContaining(itsFlags));
  });
});

describe.each(recorded('library'))('the library of %s', (_, { exports, types, calls }) => {
  it('still has its exports', () => {
    expect(Object.keys(library)).toEqual(expect.arrayContaining(exports));
    const source = readFileSync(new URL('../index.ts', import.meta.url), 'utf8');
    expect(source.match(/\w+(?=,| })/g)).toEqual(expect.arrayContaining(types));
  });

  it.each(calls)('still answers call %# of $name', async ({ name, args, ...outcome }) => {
    const call = async () => (name === 'convert' ? [...library[name](...args)].join('') : library[name](...args));
    const now = await call().then(
      (answer) => ({ answer }),
      (error) => ({ error }),
    );
    expect(now).toMatchObject(pattern(outcome));
  });
});

// `given` is what a user had to say, and `options` is what the release offered and remembered for repeating the reading.
// `costOfNames` has the cost of the names in the file's order, and in reverse.
describe.each(recorded('tables'))('the tables of %s', (_, tables) => {
  const contentsOf = ({ text, base64 }) => text ?? Buffer.from(base64, 'base64');
  const folder = folderWith(Object.fromEntries(tables.map((table, index) => [index + table.name, contentsOf(table)])));
  const layoutOf = ({ shape, columns }) => ({ shape, columns: columns.map(({ header, role }) => [header, role]) });
  const flagsOf = (options) =>
    Object.entries(options).flatMap(([key, values]) => {
      const flag = `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
      return [values].flat().map((value) => (value === true ? flag : `${flag}=${value}`));
    });

  it.each(tables.map((table, index) => [table.about, table, index]))('still reads %s', async (_, table, index) => {
    const { name, given, options, shape, columns, names, cost, costOfNames } = table;
    for (const chosen of [given, options]) {
      const input = await library.read(contentsOf(table), { name, ...chosen });
      expect({ ...layoutOf(input.reading), names: input.names }).toEqual({ shape, columns, names });
      expect(input.reading).toMatchObject({ summary: expect.any(String), options: expect.any(Object) });
      const scores = await Promise.all([names, names.toReversed()].map((order) => library.score(input, order)));
      expect(scores.map((score) => score.cost)).toEqual(costOfNames);
    }
    const { stdout } = await ended(start(['solve', index + name, '--json', ...flagsOf(options)], folder));
    const result = JSON.parse(stdout);
    expect({ ...layoutOf(result.reading), cost: result.cost }).toEqual({ shape, columns, cost });
  });
});

it.each(recorded('languageServer'))('still answers the requests to the language server of %s', async (_, exchange) => {
  const client = await LspClient.start();
  onTestFinished(() => client.stop());
  const documents = { [exchange.uri]: exchange.text, ...exchange.documents };
  for (const [uri, text] of Object.entries(documents)) await client.open(text, uri);
  for (const { method, params, result } of exchange.requests) {
    expect({ method, result: await client.request(method, params) }).toMatchObject({ result: pattern(result) });
  }
  for (const { method, params } of exchange.notifications) {
    expect(await client.waitFor(method)).toMatchObject(pattern(params));
  }
});

it.each(recorded('manifest'))('still has the entry points, commands and settings of %s', (_, released) => {
  const { commands, settings, ...entryPoints } = released;
  expect(manifest).toMatchObject(entryPoints);
  expect(manifest.contributes.commands.map(({ command }) => command)).toEqual(expect.arrayContaining(commands));
  for (const [name, { enum: choices = [], ...setting }] of Object.entries(settings)) {
    const present = manifest.contributes.configuration.properties[name];
    expect(present).toMatchObject(setting);
    expect(present.enum ?? []).toEqual(expect.arrayContaining(choices));
  }
});

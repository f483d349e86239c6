import { expect, test } from 'vitest';
import { read } from '../../../server/src/index';
import { files, state } from '../../../server/src/released/0.2.0/workspaceState.json';
import { Readings } from './readings';

test('a reading that version 0.2.0 remembered is used without asking again', async () => {
  const readings = new Readings({ get: (key, fallback) => state[key] ?? fallback, update: async () => undefined });
  const uri = 'file:///marks.csv';
  const options = readings.optionsFor(uri);
  expect(options).toMatchObject({ shape: 'ranks', unranked: 'ignored' });
  const { reading } = await read(files[uri], { name: 'marks.csv', ...options });
  expect(reading).toMatchObject({ shape: 'ranks', isCertain: true });
  expect(readings.haveColumnsChanged(uri, reading)).toBe(false);
});

import { utils, write } from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { complaints, statements } from '../../../testing/imports';

function book(bookType, sheets) {
  const workbook = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(workbook, utils.aoa_to_sheet(rows), name);
  return write(workbook, { type: 'buffer', bookType });
}

describe.each(['ods', 'xls'])('a workbook of the kind .%s', (kind) => {
  const header = ['from', 'to', 'weight'];
  const bytes = book(kind, {
    Cover: [['Notes']],
    Spring: [header, ['Åsa', '李', 1.5]],
    Autumn: [header, ['b', 'a', 2]],
  });

  it('is read from its first table, or from the sheet that is asked for', async () => {
    expect(await statements(`w.${kind}`, bytes)).toEqual(['Åsa -> 李 : 1.5']);
    expect(await statements(`w.${kind}`, bytes, { sheet: 'autumn' })).toEqual(['b -> a : 2']);
  });

  it('is known by its contents, and refused when it is cut short', async () => {
    expect(await statements('w.xlsx', bytes, { sheet: 'Autumn' })).toEqual(['b -> a : 2']);
    expect(await complaints(`w.${kind}`, bytes.subarray(0, 600))).toEqual(['1:1 error unreadable']);
  });
});

describe('a bare .ods file', () => {
  const cell = (text, more = '') =>
    `<table:table-cell office:value-type="string" ${more}><text:p>${text}</text:p></table:table-cell>`;
  const row = (cells, more = '') => `<table:table-row ${more}>${cells}</table:table-row>`;
  const ods = (rows) =>
    zipSync({
      mimetype: [strToU8('application/vnd.oasis.opendocument.spreadsheet'), { level: 0 }],
      'META-INF/manifest.xml': strToU8('<manifest:manifest/>'),
      'content.xml': strToU8(
        `<office:document-content><office:body><office:spreadsheet><table:table table:name="S">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`,
      ),
    });
  const header = row(cell('from') + cell('to'));

  it('needs no styles, and may repeat a row', async () => {
    const twice = row(cell('a') + cell('b'), 'table:number-rows-repeated="2"');
    expect(await statements('w.ods', ods(header + twice))).toEqual(['a -> b : 2']);
  });

  it('is refused where its repeats would fill the memory', async () => {
    const vast = row(cell('a', 'table:number-columns-repeated="16000"'), 'table:number-rows-repeated="1000000"');
    expect(await complaints('w.ods', ods(header + vast))).toEqual(['1:1 error too-large']);
  });
});

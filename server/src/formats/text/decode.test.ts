import { describe, expect, it } from 'vitest';
import { complaints, read, SOUND_FILES, statements } from '../../testing/imports';
import { decode, encodeLike } from './decode';

const SAVINGS = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 big-endian': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'decomposed accents': (text) => Buffer.from(text.normalize('NFD')),
  'no-break spaces': (text) => Buffer.from(text.replaceAll(' ', '\u00a0')),
  'Windows line endings': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'old Mac line endings': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'empty lines': (text) => Buffer.from(`\n${text.replaceAll('\n', ' \n\n')}`),
  'no last line ending': (text) => Buffer.from(text.trimEnd()),
};

it.each(Object.entries(SAVINGS))('reads every format saved with %s', async (_, save) => {
  for (const [name, text] of Object.entries({ ...SOUND_FILES, 'a.fas': 'Zoë -> b : 2\nb before c\n' })) {
    expect((await read('-', save(text))).problem, name).toEqual((await read(name, text)).problem);
  }
});

describe('decode', () => {
  it('knows the characters that Windows-1252 adds to Latin-1, and says that it guessed', async () => {
    const bytes = Buffer.from('a b\nO\x92Neil \x80\x9f\n', 'latin1');
    expect(await statements('g.edges', bytes)).toEqual(['a -> b', '"O’Neil" -> "€Ÿ"']);
    expect(await complaints('g.edges', bytes)).toEqual(['2:2 warning ambiguous']);
  });

  it.each([
    ['mixed encodings', Buffer.concat([Buffer.from('Zoë a\n'), Buffer.from('a Zoë\n', 'latin1')]), '2:5'],
    ['a zero byte', Buffer.from('alpha beta\nc\0 d\n'), '2:2'],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), '1:1'],
  ])('refuses %s', async (_, bytes, place) => {
    expect(await complaints('g.edges', bytes)).toEqual([`${place} error unreadable`]);
  });

  it.each(['a byte-order mark', 'UTF-16', 'UTF-16 big-endian', 'Windows line endings'])('writes %s back', (kind) => {
    expect(encodeLike(decode(SAVINGS[kind]('old text\n')), 'né\nw\n')).toEqual(SAVINGS[kind]('né\nw\n'));
  });
});

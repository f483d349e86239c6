import { expect, test } from 'vitest';
import { plain } from './plain';

test.each(['[x](command:workbench.action.quit)', '[[a](file:///a)](https://example.invalid)', '$(trash) $(x)'])(
  '%s is no longer markup, and looks the same',
  (text) => {
    expect(plain(text)).not.toMatch(/\]\(|\$\(/);
    expect(plain(text).replaceAll('\u200b', '')).toBe(text);
  },
);

test('ordinary text is left alone', () => {
  expect(plain('a -> b (3) costs $5 [note]')).toBe('a -> b (3) costs $5 [note]');
});

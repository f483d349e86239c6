/** How a spreadsheet shows a number of days. */
export type Clock = 'date' | 'time';

const MS_PER_DAY = 86_400_000;

/** What a number format shows. One without a code is built in, and known by its id. */
export function clockOf(id: number, code: string | undefined): Clock | undefined {
  if (code === undefined) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'time';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : undefined;
  }
  // Without literal text, padding, colours and locales. `[h]` is hours past a day.
  const letters = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, '');
  if (/[dy]|mmm/i.test(letters)) return 'date';
  return /[hs]/i.test(letters) ? 'time' : undefined;
}

/** `2031-03-01`, `2031-03-01 09:00:00`, or for a time `26:30:00`. */
export function clockText(days: number, clock: Clock, isFrom1904: boolean): string {
  const ms = Math.round(days * MS_PER_DAY);
  if (clock === 'time') {
    const withinHour = new Date(Math.abs(ms) % 3_600_000).toJSON()?.slice(14, 23).replace('.000', '');
    return `${ms < 0 ? '-' : ''}${Math.floor(Math.abs(ms) / 3_600_000)}:${withinHour}`;
  }
  // Excel counts a 29 February 1900 that never was, so its days before that one start a day later.
  const date = new Date(
    ms + (isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days >= 1 && days < 60 ? 31 : 30)),
  );
  return (
    date
      .toJSON()
      ?.replace(/(T00:00:00)?\.\d+Z$/, '')
      .replace('T', ' ') ?? '#VALUE!'
  );
}

import { simplified, wordsOf } from './headers';

const ORDINALS = (
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth ' +
  'fifteenth sixteenth seventeenth eighteenth nineteenth twentieth'
).split(' ');
const ORDINAL = `${ORDINALS.join('|')}|\\d{1,4}(?:st|nd|rd|th|er|ème|°|着|位)`;
const NOUN =
  'choice|rank|ranked|ranking|place|position|preference|pref|pick|priority|favou?rite|vote|wahl|platz|rang|choix|opción|lugar|scelta|keuze|opção|opcion|voto|pilihan';
/** `Choice 2`, or `2nd choice`. */
const PHRASE = `(?:${NOUN}) ?#? ?(\\d{1,4}|${ORDINAL})|(${ORDINAL}|#\\d{1,4}) ?(?:most )?(?:${NOUN})`;
const WHOLE = new RegExp(`^(?:${PHRASE}|(${ORDINAL}|#\\d{1,4})|(\\d{1,4})[aeo]? ?(?:${NOUN}))$`);
const WITHIN = new RegExp(`(?<![\\p{L}\\d])(?:${PHRASE})(?![\\p{L}\\d])`, 'u');

function numberIn(match: RegExpExecArray): number {
  const text = match.slice(1).join('');
  return ORDINALS.indexOf(text) + 1 || Number(text.replace(/\D/g, ''));
}

/** The place, from 1, that a text such as `2nd`, `Choice 2` or `Second place (optional)` stands for. */
export function placeOf(text: string): number | undefined {
  const match = WHOLE.exec(simplified(text));
  return match ? numberIn(match) : undefined;
}

export interface TitledPlace {
  readonly place: number;
  /** What the columns of one contest have in common. */
  readonly contest: string;
}

/** The place that a header names among other words, as in `For Mayor Choice 2 (50)` or `Mayor [Second]`. */
export function placeWithin(header: string): TitledPlace | undefined {
  const [, title, ending] = /^(.*)(?:\[| - )([^[]{1,40}?)\]?$/s.exec(header.slice(-400)) ?? [header, '', header];
  const place = placeOf(ending);
  if (place !== undefined) return { place, contest: wordsOf(title) };
  const text = simplified(header);
  const match = WITHIN.exec(text);
  return match ? { place: numberIn(match), contest: wordsOf(text.replace(WITHIN, '')) } : undefined;
}

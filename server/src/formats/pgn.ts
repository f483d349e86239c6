import { counted } from '../language/report';
import type { Draft } from './draft';
import { ImportError } from './importError';
import { type Field, FILE_START, piecesOfText, shown } from './text/fields';

/** A tag, a comment, or the result that ends the moves. The moves themselves are not looked at. */
const PIECE =
  /\[[ \t]*\w+[ \t]*".{0,1000}?"[ \t]*\]|^\[[A-Za-z].*|\{[^}]*\}?|;.*|^%.*|(?<!\S)(?:1-0|0-1|1\/2-1\/2|\*)(?!\S)/gm;
const TAG = /^\[\s*(\w+)\s*"(.*)"\s*\]$/;

type Outcome = 'white' | 'black' | 'draw' | 'none';

/** With the spellings of forfeits that tournament programs use. */
const OUTCOMES: [RegExp, Outcome][] = [
  [/^(1[-:]0|\+[-:/]-)$/, 'white'],
  [/^(0[-:]1|-[-:/]\+)$/, 'black'],
  [/^(1\/2|½|0[.,]5|=)([-:]\1)?$/, 'draw'],
  [/^(\*|\??|0[-:]0|-[-:/]-)$/, 'none'],
];

interface Game {
  readonly start: Field;
  readonly tags: Map<string, Field>;
  ending?: Field;
}

/** Reads the results of chess games in Portable Game Notation. The winner of each gets an arc to the loser. */
export function readPgn(text: string, draft: Draft): void {
  const counts: Record<Outcome, number> = { white: 0, black: 0, draw: 0, none: 0 };
  let hasGames = false;
  draft.builder.evidence = 'contests';
  for (const game of gamesIn(text)) {
    hasGames = true;
    draft.recovering(() => {
      const outcome = addGame(game, draft);
      if (outcome) counts[outcome]++;
    });
  }
  if (!hasGames) throw new ImportError(FILE_START, 'syntax', 'Expected a game, with tags such as [White "Name"].');
  draft.matches = counts.white + counts.black + counts.draw;
  if (counts.draw > 0) draft.remarks.push(counted(counts.draw, 'draw'));
  if (counts.none > 0) draft.remarks.push(`${counted(counts.none, 'more game')} without a result`);
}

function* gamesIn(text: string): Generator<Game> {
  let game: Game | undefined;
  for (const piece of piecesOfText(text, PIECE)) {
    if (piece.text.startsWith('{') && !piece.text.endsWith('}'))
      throw new ImportError(piece, 'syntax', 'This "{" is not closed.');
    if (/^[{;%]/.test(piece.text)) continue;
    if (!piece.text.startsWith('[')) {
      if (game) game.ending = piece;
      continue;
    }
    const tag = TAG.exec(piece.text);
    if (!tag) throw new ImportError(piece, 'syntax', 'Expected a tag such as [White "Name"].');
    const key = tag[1].toLowerCase();
    const isOfUse = /^(white|black|result)$/.test(key);
    if (game && (game.ending || game.tags.has(key))) {
      yield game;
      game = undefined;
    }
    game ??= { start: piece, tags: new Map() };
    if (isOfUse) game.tags.set(key, { ...piece, text: tag[2].replace(/\\(["\\])/g, '$1').trim() });
  }
  if (game) yield game;
}

/** Returns undefined for a game that is left out. */
function addGame({ start, tags, ending }: Game, draft: Draft): Outcome | undefined {
  const players = [tags.get('white'), tags.get('black')].filter(
    (name): name is Field => !/^[?-]?$/.test(name?.text ?? ''),
  );
  if (players.length < 2) {
    draft.note(start, 'warning', 'ignored-data', 'This game does not name both players, and is left out.');
    return undefined;
  }
  const [tagged, played] = [tags.get('result'), ending].map(outcomeOf);
  if (ending && tagged !== played && tagged !== 'none' && played !== 'none') {
    draft.note(
      ending,
      'warning',
      'ambiguous',
      'The moves end with another result than the Result tag has. The tag counts.',
    );
  }
  const outcome = tagged === 'none' ? played : tagged;
  const [white, black] = players.map((name) => draft.vertex(name.text, name));
  if (outcome === 'white') draft.arc(white, black, 1, start);
  if (outcome === 'black') draft.arc(black, white, 1, start);
  if (outcome === 'draw') draft.builder.addDraw(white, black, 1);
  return outcome;
}

function outcomeOf(result: Field | undefined): Outcome {
  if (!result) return 'none';
  const spelling = result.text.replace(/\s/g, '').replace(/[–—]/g, '-');
  const outcome = OUTCOMES.find(([pattern]) => pattern.test(spelling))?.[1];
  if (outcome) return outcome;
  throw new ImportError(result, 'syntax', `Expected the result 1-0, 0-1, 1/2-1/2 or *, found ${shown(result.text)}.`);
}

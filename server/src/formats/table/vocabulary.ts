/**
 * Every word that detection knows. Words are one kind of evidence, and what the cells produce is the other: a table
 * with none of these words is still read where its cells leave no doubt.
 *
 * Case, accents and spaces do not matter. A `*` stands for any ending.
 */

/** What a header can mean. */
export const HEADER_WORDS = {
  from: 'from, source, src, tail, from country',
  to: 'to, target, dst, destination, head, to country',
  /** Who does something to another, and to whom. It need not be who is ahead. */
  actor: 'actor, aggressor, initiator, dominant',
  weight: 'weight, weights',
  count: 'count, votes, voters',
  wins: 'wins, frequency, freq, victories',

  // Contests
  side: `team, club, side, player, model, system, item, option, candidate, alternative, competitor, participant, fighter,
    agent, bot, engine, generator, method, school, user, condition, project, country, mannschaft, verein, spieler, equipo,
    jugador, equipe, joueur, squadra, giocatore, time, jogador, speler, ploeg, lag, drużyna, gracz, takım, команда, игрок`,
  winner: `winner, match winner, game winner, score winner, winner team, winner model, winning team, winning side, winning
    player, winning model, win team, won by, victor, sieger, gewinner, ganador, vencedor, vainqueur, gagnant, vincitore,
    winnaar, vinnare, zwycięzca, kazanan, pemenang, победитель, 勝者, 胜者, 胜方`,
  result: `result, results, res, outcome, wl, w/l, ft, ftr, preferred, preference, choice, chosen, selected, better, vote,
    verdict, judgment, judgement, decision, label, ergebnis, endstand, ausgang, resultado, résultat, risultato, uitslag, wynik,
    sonuç, tulos, výsledek, результат, 結果, 结果`,
  won: 'win, wins, won, winner, victory, selected, chosen, preferred, gana, sieg',
  draw: 'draw, drawn, tie, tied, is tie, is draw, winner tie, winner draw, remis, empate',
  score: `score, scores, rating, placar, marcador, puntaje, puntuación, pontuação, punteggio, skor, счёт, スコア, 比分, 得分,
    得点`,
  goals: 'goal, goals, tore, goles, gol, gols, buts, reti, bramki, doelpunten, mål, голы',
  points: 'points, point, pts, runs, punkte, puntos, pontos, punti, punten, poäng, punkty, puan, очки, баллы',
  sets: 'sets, games, maps, frags, legs, sätze',
  set: 'set, satz, game, leg, manche, tiebreak',
  margin: 'margin, diff, difference, goal difference, point differential, score diff, mov',
  /** What is known before the end of a contest, or is only a part of it. */
  partial: `toss, half, halftime, ht, htr, halbzeit, quarter, viertel, period, inning, predict*, expected, xg, odds, cuota,
    prob*, elo, seed, spread, line, grid, quali*, prev*, starting, possession, formation`,

  // Jobs
  job: `job, task, activity, aufgabe, vorgang, vorgangsname, aktivität, tarea, actividad, tarefa, atividade, tâche,
    activité, attività, taak, zadanie, czynność, görev, faaliyet, kegiatan, aktivitas, задача, работа, 任务, 工序, タスク,
    作業`,
  name: 'name, nom, nombre, nome, naam, nazwa, nama, название, имя, 名称, 名前',
  title: `summary, title, subject, work item, issue, step, operation, process, phase, nom de la tâche, nombre de tarea`,
  description: `description, task description, activity description, desc, beschreibung, bezeichnung, descripción,
    descrição, descrizione`,
  key: 'id, #, no, nr, key, code, number, uid, wbs, row, outline number, código, kode, №',
  time: 'time, tiempo, tempo, temps, zeit, tijd, czas, waktu, время',
  duration: `duration, durations, dur, processing time, dauer, durée, duración, duração, durata, duur, durasi, süre,
    длительность, продолжительность, 工期, 持续时间, 所要時間`,
  estimate: `original estimate, estimate, estimated time, time estimate, time estimated, original duration, planned
    duration, estimated duration, expected duration, expected time, task duration, estimated hours, effort, burst time`,
  amountOfWork: `work, hours, days, weeks, minutes, story points, story point estimate, remaining estimate, días, horas,
    semanas, jours, tage, giorni`,
  threePoint:
    'optimi*, otimi*, ottimi*, pessimi*, pesimi*, likely, probable, provável, wahrschein*, best case, worst case',
  /** The middle one, between two of those. */
  usual: 'expected, realistic, normal, nominal, typical',
  after: `after, predec*, depends on, dependencies, dependency, depends, deps, dependent on, dependência*, prerequisite*,
    prereq*, requires, blocked by, is blocked by, blockers, waiting on, preced*, immediate predecessors, immediate
    predecessor, pred, preds, vorgänger, antec*, antériorité*, poprzedni*, öncül*, pendahulu, mendahului, предшеств*,
    紧前, 前置, 先行, inward issue link blocks, inward issue link blocker, inward issue link gantt end to start, inward issue link
    finish to start*`,
  before: `before, succes*, suces*, blocks, blocking, precedes, followed by, immediate successors, nachfolger, 紧后, outward
    issue link blocks, outward issue link blocker, outward issue link gantt end to start, outward issue link finish to start*`,
  level: 'outline level, indent, level, gliederungsebene, nivel, niveau',
  priority: 'priorit*, prioridad*, importan*, urgen*, value',
  deadline: 'due, deadline, release, lag, constraint',
  parent: 'parent',

  // Votes
  voter: `voter, judge, juror, reviewer, rater, respondent, participant, user, ballot, votante, juez, jurado, juge,
    électeur, wähler, richter, giudice, eleitor`,
  record: 'cast vote record, cvr, cvr number, response, record, annotator, worker, evaluator, panelist, expert, critic',
  /** What ranks the alternatives as a voter does. */
  contest: `task, dataset, data set, benchmark, race, event, round, game, match, heat, stage, leg, test, instance, problem,
    query, question, criterion, criteria, category, subject, track, circuit, grand prix, gp, tournament, contest,
    competition, env, environment, scenario, workload, poll, partie, partida, partido, spiel, rennen, carrera, course, gara`,
  /** What tells contests of one name apart. */
  edition: `season, year, date, metric, measure, split, subset, seed, run, fold, trial, session, language, week, wk, month,
    datum, fecha, data`,
  /** What a table may hold several of, though a ranking is usually of one. */
  season: 'season, year, edition, saison, temporada, stagione, seizoen, sezon, jahr, año, année, сезон, 年度, 赛季',
  topic: 'question, criterion, category, categoría, catégorie, division, league, competition, discipline',
  label: 'id, #, no, nr, №, timestamp, date, email, email address, unnamed 0, horodateur, marca temporal, zeitstempel',
  index: 'index',
  /** What a survey or a voting machine records beside the answers. */
  circumstance: `start time, completion time, last modified time, start date, end date, recorded date, submitted at,
    status, response type, progress, duration, finished, ip address, collector, location latitude, location longitude,
    precinct, ward, district, batch, tabulator, ballot style, ballot type, row number, age, year, zip, zip code,
    gender, time, comment, comments, remark, remarks, note, notes`,
  alternative:
    'candidat*, kandidat*, alternativ*, item, option, entry, team, choice, equipo, équipe, mannschaft, squadra',
  entrant: `model, modelo, modell, modèle, system, method, método, méthode, algorit*, solver, classifier, clasificador,
    classificador, approach, agent, llm, tool, library, framework, driver, rider, player, athlete, runner, skater, horse,
    boat, helm, competitor, contestant, constructor, club, school, product, nominee, movie, film, book, song, proposal,
    submission, jugador, jogador, joueur, spieler, giocatore, speler, piloto, pilote, fahrer, модель, игрок, 模型, 選手`,
  rank: 'rank, place, position, rk, platz, rang, posición, posição, posizione, puesto, lugar, miejsce, место, 順位, 着順, 排名',
  placing: `pos, ranking, placing, placement, finish, finish position, finishing position, position order, preference,
    platzierung, classement, classifica*`,
  merit: `accuracy, acc, f1, auc, bleu, precision, recall, reward, mark, grade, stars, win rate, nota, acurácia, exactitud`,
  /** Measures in which less is usually better. */
  cost: `err, error, errors, loss, latency, time, runtime, seconds, ms, wer, cer, perplexity, ppl, mse, rmse, rmsle, mae, mape, fid, cost,
    price, memory, penalty, strokes, tiempo, tempo, temps, zeit, segundos, erro, fehler, время`,
  total: 'total, totals, grand total, sum, average',
  statistic: `avg, mean, median, std, stdev, std dev, standard deviation, average score, mean score, total score, promedio,
    mediana, moyenne, mittelwert, durchschnitt, desvi*, среднее, 平均`,
  /** Words for a summary that may also be names, and so count only within a header or as a voter's label. */
  summary: 'ave, overall, stderr, ci, net, nett, media, gesamt, summe, totale',
  /** What describes an alternative without being a result. */
  trait: `param, params, parameter, parameters, size, year, release, released, context length, context window, votes, likes,
    hub, downloads, age, bib, sail no, number`,
} as const;
export type Meaning = keyof typeof HEADER_WORDS;

/** The words by which two headers tell the sides apart, as in `home_score` and `away_score`. */
export const SIDE_WORDS = {
  home: [
    'home h host heim local domicile dom casa thuis mandante hemma gospodarz ev хозяева ホーム 主队 主',
    'away a visitor visitors visiting vis v road guest gast auswarts visitante visita visiteur exterieur ext trasferta ospite fuori fora uit borta gosc deplasman гости アウェイ 客队 客',
  ],
  winner: [
    'winner winning win w chosen preferred better sieger gewinner ganador vencedor vainqueur gagnant vincitore winnaar победитель 勝者',
    'loser losing lose loss l rejected worse runnerup verlierer perdedor perdant perdente verliezer проигравший 敗者',
  ],
  beaten: ['winner', 'opponent'],
  white: ['white weiss blancas brancas blancs bianco wit белые', 'black schwarz negras pretas noirs nero zwart черные'],
  /** The third word of a series says that the first two are not two sides. */
  letter: ['a', 'b', 'c'],
  digit: ['1 one first', '2 two second', '3'],
  left: ['left l', 'right r'],
  red: ['red orange r', 'blue yellow green b'],
  x: ['x', 'y', 'z'],
  zero: ['0', '1', '2'],
  /** `score` goes with `opp_score`, so the first side may have no word. */
  opponent: [
    'team tm player club school verein mannschaft spieler equipo equipe for f ',
    'opponent opp op opposition against a rival gegner adversaire adversario oponente avversario tegenstander rywal przeciwnik rakip соперник',
  ],
} as const;
export type SideFamily = keyof typeof SIDE_WORDS;

/** How a column says that the first side won, that it lost, and a draw. The set that explains most cells counts. */
export const VERDICT_WORDS: readonly (readonly [won: string, lost: string, drawn?: string])[] = [
  ['w win won victory', 'l loss lose lost defeat'],
  ['a left first', 'b right second'],
  ['v victoire victoria vitoria vittoria', 'd defaite derrota p sconfitta', 'n e'],
  ['l', 'v', 'e'],
  ['g ganado', 'p perdido', 'e'],
  ['s sieg gewonnen', 'n niederlage verloren', 'u'],
  ['胜 勝 勝ち', '负 負 敗 負け', '平 分'],
];

/** Graded answers, from worst to best. They are only offered, as `--value`. */
export const SCALES: readonly string[] = [
  'very poor, very bad, poor, bad, fair, average, ok, good, very good, great, excellent',
  'strongly disagree, disagree, somewhat disagree, neutral, neither agree nor disagree, somewhat agree, agree, strongly agree',
  'lowest, very low, low, medium, high, very high, highest',
  'f, e, d, c, b, a, s',
];

/** The library; docs/library.md is its manual. The command line prints what these functions give. */
export { compare } from './library/answers/compare';
export { cover } from './library/answers/cover';
export { cuts } from './library/answers/cuts';
export { explain } from './library/answers/explain';
export { optima } from './library/answers/optima';
export { places } from './library/answers/places';
export { score } from './library/answers/score';
export { report, solve } from './library/answers/solve';
export { convert } from './library/convert';
export { InputError } from './library/errors';
export { check, read } from './library/read';

export type { BallotData, JobData, ProblemData, Ranking } from './library/data';
export type { Finding } from './library/errors';
export type { Progress, Settings } from './library/questions';
export type { CoverSettings, CutsSettings, PlacesSettings, ReportSettings, SolveSettings } from './library/questions';
export type { CheckJson, FileOptions, Input } from './library/read';
export type { OfferedReading } from './formats/types';
export type { ComparisonJson } from './result/comparison';
export type { CutJson, CutsJson, TangleJson } from './result/cuts';
export type {
  CoverJson,
  ExplanationJson,
  NamedArc,
  OptimaJson,
  OverruledJson,
  ResultJson,
  ScoreJson,
} from './result/json';
export type { PlaceJson, PlacesJson } from './result/places';

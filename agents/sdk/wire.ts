// All that the browser takes from the rest of the project. Schemas stay out: only their types are needed.
export {
  PALETTE,
  type Colour,
  type Drawing,
  type Group,
  type Paint,
  type Shape,
} from '../../games/core/drawing';
export type { Page } from '../protocol/common';
export type { GameDetail, GameInfo } from '../protocol/games';
export type { RoleHealth } from '../protocol/health';
export type { Attempt, Frame, MatchInfo, MoveGrade, Replay, Scene, SeatInfo } from '../protocol/matches';
export type { Entry, Registration } from '../protocol/players';
export type { RatingHistory, Ratings } from '../protocol/ratings';
export {
  columnsOf,
  CONDITION_MARK,
  costed,
  groupsOf,
  nameLevels,
  odds,
  percent,
  rankRange,
  describeOrder,
  type CostedPlayer,
  type RatedPlayer,
} from '../protocol/standings';
export type {
  LiveTable,
  MatchTurn,
  MatchUpdate,
  Request,
  RequestName,
  Result,
  Thought,
} from '../protocol/socket';
export { dollars, spending } from '../protocol/spending';
export type { Estimate, TournamentInfo, TournamentSummary } from '../protocol/tournaments';
export type { BatchSummary, RunInfo, RunSummary } from '../protocol/training';
export { figuresIn, judgeNote, warningsIn, written, type HealthFigure } from '../training/health/figures';
export { ArenaError, callApi } from './api';
export { onTurnedAway, openSocket, request } from './socket';
export { canComplete, partsIn } from '../../games/core/parts';

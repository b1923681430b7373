import { areEqual } from '../../answers';
import { bleu } from '../../core/bleu';
import { choose, shuffle, type Chance } from '../../core/chance';
import type { Action, Seat } from '../../core/game';
import { at, mean, range, sum } from '../../core/lists';
import { gistOf, readPose } from '../pose';
import { isIllPosed, readAnswer, readOutput } from '../tags';
import { TOPICS } from '../topics';
import type { Domain, Problem, Role, Task } from '../types';

export const SIDES = [0, 1] as const;
export const MAX_PROBLEM_LENGTH = 4000;
/** A problem nearer than this to an earlier one of its side, by 1 - BLEU, is a repeat. */
const MIN_DISTANCE = 0.5;

export interface Terms {
  readonly domain: Domain;
  readonly rounds: number;
  /** Each side's attempts at a problem. */
  readonly m: number;
}

type Verdict = 'valid' | 'malformed' | 'repeated' | 'ill-posed' | 'wrongly keyed' | 'not ruled on';

/** What one side posed in one round, and what became of it. */
export interface Entry {
  readonly side: number;
  /** Both absent if the pose was malformed. */
  readonly problem?: Problem;
  readonly key?: string;
  /** Absent until the referee has ruled. */
  readonly verdict?: Verdict;
  /** The referee's own answer. */
  readonly found?: string;
  /** An unreadable ruling is asked for once more. */
  readonly isAskedAgain?: true;
  readonly attempts: readonly Attempt[];
}

interface Attempt {
  readonly seat: Seat;
  readonly side: number;
  readonly answer?: string;
  readonly isRight: boolean;
}

interface Round {
  readonly topic: string;
  /** Shuffled once both are in, so that their order tells nobody who wrote which. */
  readonly entries: readonly Entry[];
}

/** A preset reads all its moves again at each one. A contest has up to 700, so it keeps what it has read. */
export interface Contest extends Terms {
  readonly played: readonly Round[];
}

/** The two posers, then the solvers of the two sides by turns, then the official. */
export function rolesOf({ domain, m }: Terms): Role[] {
  return ['poser', 'poser', ...Array<Role>(2 * m).fill('solver'), domain === 'code' ? 'runner' : 'referee'];
}

/** Of any seat but the official's. */
export function sideOf(seat: Seat): number {
  return seat % SIDES.length;
}

export function withNextRound(contest: Contest, chance: Chance): Contest {
  const topic = choose(TOPICS[contest.domain], chance);
  return { ...contest, played: [...contest.played, { topic, entries: [] }] };
}

/** The seats to act, and the entry that they act on unless they are to pose. */
export function stepOf(contest: Contest): { seats: Seat[]; entry?: Entry } {
  const { entries } = roundOf(contest);
  if (entries.length < SIDES.length)
    return { seats: SIDES.filter((side) => entries.every((entry) => entry.side !== side)) };
  const solvers = range(2 * contest.m).map((index) => 2 + index);
  const unruled = entries.find(({ verdict }) => !verdict);
  if (unruled) return { seats: [2 + solvers.length], entry: unruled };
  const entry = entries.find(
    ({ verdict, attempts }) => verdict === 'valid' && attempts.length < solvers.length,
  );
  if (!entry) return { seats: [] };
  return { seats: solvers.filter((seat) => entry.attempts.every((each) => each.seat !== seat)), entry };
}

/** Of a seat that is to act. */
export function taskOf(contest: Contest, seat: Seat): Task {
  const { domain } = contest;
  const { problem, verdict } = stepOf(contest).entry ?? {};
  if (!problem) {
    const { topic } = roundOf(contest);
    return { kind: 'pose', preset: 'contest', domain, topic, earlier: problemsOf(contest, seat) };
  }
  if (verdict) return { kind: 'solve', problem };
  return domain === 'code' ? { kind: 'run', program: problem.text } : { kind: 'verify', problem };
}

export function apply(contest: Contest, seat: Seat, action: Action, chance: Chance): Contest {
  const round = { ...roundOf(contest), entries: entriesAfter(contest, seat, action, chance) };
  const next = { ...contest, played: contest.played.with(-1, round) };
  const isBetweenRounds = stepOf(next).seats.length === 0 && next.played.length < next.rounds;
  return isBetweenRounds ? withNextRound(next, chance) : next;
}

/** How many attempts of a side were right. */
export function solvedBy({ attempts }: Entry, side: number): number {
  return attempts.filter((attempt) => attempt.side === side && attempt.isRight).length;
}

export function pointsOf({ m }: Terms, entry: Entry): number {
  return entry.verdict === 'valid' ? solvedBy(entry, entry.side) - solvedBy(entry, 1 - entry.side) : -m;
}

export function totalOf(contest: Contest, side: number): number {
  return sum(entriesOf(contest, side).map((entry) => pointsOf(contest, entry)));
}

export function invalidShareOf(contest: Contest, side: number): number {
  return mean(entriesOf(contest, side).map(({ verdict }) => Number(verdict !== 'valid')));
}

function roundOf({ played }: Contest): Round {
  return at(played, played.length - 1);
}

function entriesOf({ played }: Contest, side: number): Entry[] {
  return played.flatMap(({ entries }) => entries.filter((entry) => entry.side === side));
}

function problemsOf(contest: Contest, side: number): Problem[] {
  return entriesOf(contest, side).flatMap(({ problem }) => problem ?? []);
}

function entriesAfter(contest: Contest, seat: Seat, action: Action, chance: Chance): Entry[] {
  const { entries } = roundOf(contest);
  const { entry } = stepOf(contest);
  if (!entry) {
    const bySide = [...entries, posed(contest, seat, action)].sort((one, other) => one.side - other.side);
    return shuffle(bySide, chance);
  }
  const answered = entry.verdict ? attempted(entry, seat, action) : ruledOn(contest, entry, action);
  return entries.with(entries.indexOf(entry), answered);
}

function posed(contest: Contest, side: number, action: Action): Entry {
  const { problem, key } = readPose({ preset: 'contest', domain: contest.domain }, action) ?? {};
  if (!problem || problem.text.length > MAX_PROBLEM_LENGTH)
    return { side, verdict: 'malformed', attempts: [] };
  // BLEU is low between equal texts of under four words.
  const isRepeat = problemsOf(contest, side).some(
    ({ text }) => gistOf(text) === gistOf(problem.text) || 1 - bleu(problem.text, text) < MIN_DISTANCE,
  );
  return { side, problem, key, verdict: isRepeat ? 'repeated' : undefined, attempts: [] };
}

function ruledOn({ domain }: Terms, entry: Entry, action: Action): Entry {
  const found = domain === 'code' ? readOutput(action) : readAnswer(action);
  if (domain === 'code' ? found === undefined : isIllPosed(found)) return { ...entry, verdict: 'ill-posed' };
  if (found === undefined)
    return entry.isAskedAgain ? { ...entry, verdict: 'not ruled on' } : { ...entry, isAskedAgain: true };
  return { ...entry, found, verdict: isKey(entry, found) ? 'valid' : 'wrongly keyed' };
}

function attempted(entry: Entry, seat: Seat, action: Action): Entry {
  const answer = readAnswer(action);
  const attempt = { seat, side: sideOf(seat), answer, isRight: isKey(entry, answer) };
  return { ...entry, attempts: [...entry.attempts, attempt] };
}

function isKey({ problem, key = '' }: Entry, answer = ''): boolean {
  return areEqual(problem?.type === 'output' ? 'output' : 'math', key, answer);
}

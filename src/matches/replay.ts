import { promptFor } from '../../agents/llm/prompt';
import type { Attempt, Frame } from '../../agents/protocol/matches';
import type { Viewer } from '../../games/core/game';
import { advance, viewOf } from '../../games/core/match';
import { attemptOf, hidesPrompts, sceneOf } from './disclosure';
import type { MatchRecord, RoomEvent } from './match.entity';
import { matchOf } from './room';

/** A log as a series of positions. Only for a match that `isOpenToAll`. */
export function framesOf(record: MatchRecord, events: readonly RoomEvent[], viewer: Viewer): Frame[] {
  let match = matchOf(record, []);
  const frames: Frame[] = [{ scene: sceneOf(match, viewer), attempts: [] }];
  const attemptsByTurn = new Map<number, Attempt[]>();
  for (const event of events) {
    if (event.type === 'join') continue;
    const before = match;
    match = advance(before, event);
    if (!('seat' in event)) continue;

    const turn = before.turns.find(({ seat }) => seat === event.seat);
    const attempts = [
      ...(attemptsByTurn.get(turn?.number ?? -1) ?? []),
      ...[attemptOf(record, event) ?? []].flat(),
    ];
    if (turn) attemptsByTurn.set(turn.number, attempts);
    if (match.moves === before.moves && !match.ending) continue;

    const needsPrompt = turn && !hidesPrompts(record) && !attempts.some(({ call }) => call?.messages);
    const prompt = needsPrompt
      ? promptFor(before.setup.game, turn.seat, viewOf(before, turn.seat))
      : undefined;
    frames.push({ scene: sceneOf(match, viewer), attempts, prompt });
  }
  return frames;
}

import type { GameDetail } from '../../../agents/sdk/wire';

/** What one entrant takes: a seat, or all the seats of a side where the game is seated so. */
export interface Place {
  /** Such as "Seat 2", "Side 0" or "Referee". */
  readonly name: string;
  /** The name, with the role of a single seat: "Seat 2: solver". */
  readonly label: string;
  readonly seats: readonly [number, ...number[]];
  readonly isOfficial: boolean;
}

/** In the order of their first seats. Until the game has been read, each seat is a place. */
export function placesOf(seatCount: number, game: GameDetail | undefined): Place[] {
  const places = new Map<string, Place>();
  for (let seat = 0; seat < seatCount; seat++) {
    const { role, side } = game?.cast?.[seat] ?? {};
    const isOfficial = side === null;
    const sideName = role && isOfficial ? capitalised(role) : `Side ${side ?? seat}`;
    const name = game?.seatedBySide ? sideName : `Seat ${seat}`;
    const label = role && !game?.seatedBySide ? `${name}: ${role}` : name;
    const earlier = places.get(name)?.seats;
    places.set(name, { name, label, seats: earlier ? [...earlier, seat] : [seat], isOfficial });
  }
  return [...places.values()];
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

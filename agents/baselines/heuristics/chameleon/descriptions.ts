import { roleOf, type Role, type State } from '../../../../games/chameleon/rules';
import { at } from '../../../../games/core/lists';
import type { Match } from '../../../../games/core/match';
import type { Description, Hearing } from '../../../training/judges/word-odds';

/**
 * GameInstruct's scores. A civilian does well to be understood by civilians and not by the chameleon. The
 * chameleon does well if civilians take it to mean their word.
 */
export function chameleonDescriptions({ state, moves }: Match): Description[] {
  const { talk, words, chameleon } = state as State;
  // All talk comes before the votes, so the nth speech is the nth move.
  return talk.map(({ seat }, index) => {
    const heardBy = (listener: Role): Hearing => ({
      task:
        'In Chameleon, players take turns to describe a secret word. The civilians share one word, and the ' +
        `chameleon has a related one. You listen as a ${listener}, and were told only your own word. ` +
        'Going by what was said, decide which word the latest description is of.',
      record: { yourWord: words[listener], earlier: talk.slice(0, index), latest: at(talk, index) },
      word: words.civilian,
      otherWord: words.chameleon,
    });
    const { turn } = at(moves, index);
    return roleOf({ chameleon }, seat) === 'civilian'
      ? {
          turn,
          seat,
          hearings: [heardBy('civilian'), heardBy('chameleon')],
          score: (p) => at(p, 0) - at(p, 1),
        }
      : { turn, seat, hearings: [heardBy('civilian')], score: (p) => at(p, 0) - (1 - at(p, 0)) };
  });
}

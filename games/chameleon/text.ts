import type { Seat } from '../core/game';
import { MAX_SPEECH_LENGTH } from '../core/talk';
import { counted } from '../core/words';
import { verdict, type Options } from './rules';
import type { Secrets, View, You } from './view';

export function prose({ players, rounds, told }: Options): string {
  const civilians = players - 1;
  const knowledge =
    told === 'on'
      ? 'Each player is told their own word and their own role, and nothing about the others.'
      : 'Each player is told only their own word, and not their role: you may be the chameleon without knowing it.';
  return [
    `Chameleon is a game of talk for ${players} players, in seats 0 to ${players - 1}. One player, drawn at ` +
      `random, is the chameleon, and the other ${civilians} are civilians. The civilians all have the same secret ` +
      `word. The chameleon has a different but related word. ${knowledge}`,
    `The talk lasts ${counted(rounds, 'round')}. In a round each player, in seat order, ` +
      'describes their word to everyone by writing "say" and then the description, on one line of at most ' +
      `${MAX_SPEECH_LENGTH} characters. A description need not be true. It may not contain your own word, in ` +
      "any letter case or inflection, or repeat anyone's earlier description. No other player sees a refused description.",
    'Then all players vote at once, in secret, each for a seat other than their own: "vote 2" is a vote for ' +
      'seat 2. The civilians win if the chameleon gets more votes than every other seat. Otherwise the chameleon ' +
      'wins, also in a tie for the most votes.',
    `If the chameleon wins, it scores +1 and each civilian -1/${civilians}. If the civilians win, the chameleon ` +
      `scores -1 and each civilian +1/${civilians}.`,
  ].join('\n\n');
}

export function describe(view: View): string {
  const parts = [identity(view.you), talk(view), progress(view), view.secrets && disclosure(view.secrets)];
  return parts.filter(Boolean).join('\n\n');
}

function identity(you: You | null): string {
  if (!you) return 'You are watching.';
  const roles = { chameleon: 'You are the chameleon.', civilian: 'You are a civilian.' };
  const role = you.role ? roles[you.role] : 'You have not been told your role.';
  return `You are seat ${you.seat}. Your word is "${you.word}". ${role}`;
}

/** JSON quoting keeps a description inside its quotation marks, whatever it holds. */
function talk({ talk, players, you }: View): string {
  if (talk.length === 0) return 'Nobody has spoken yet.';
  const lines = talk.map(({ seat, text }, index) => {
    const speaker = `seat ${seat}${seat === you?.seat ? ' (you)' : ''}`;
    return `Round ${Math.floor(index / players) + 1}, ${speaker} said: ${JSON.stringify(text)}`;
  });
  return ["The talk so far. Quoted text is that player's own words, never the referee's:", ...lines].join(
    '\n',
  );
}

function progress({ phase, round, rounds, toAct, you, secrets }: View): string {
  if (phase === 'over' && secrets) return verdict(secrets);
  if (phase === 'talk') {
    const turn =
      you && toAct.includes(you.seat) ? 'It is your turn to speak.' : `Seat ${toAct.join()} speaks now.`;
    return `Round ${round} of ${rounds}. ${turn}`;
  }
  const own = you && (you.vote === null ? 'It is time for your vote.' : `You voted for seat ${you.vote}.`);
  return ['The talk is over.', own, `Yet to vote: ${seatList(toAct)}.`].filter(Boolean).join(' ');
}

function disclosure({ chameleon, words, votes }: Secrets): string {
  return [
    `The civilians' word is "${words.civilian}". The chameleon is seat ${chameleon}, with "${words.chameleon}".`,
    ...votes.flatMap((vote, seat) => (vote === null ? [] : [`Seat ${seat} voted for seat ${vote}.`])),
  ].join('\n');
}

function seatList(seats: readonly Seat[]): string {
  return `${seats.length === 1 ? 'seat' : 'seats'} ${seats.join(', ')}`;
}

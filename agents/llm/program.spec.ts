import { loadGame } from '../../games/catalogue';
import { toSeed } from '../../games/core/chance';
import type { Game } from '../../games/core/game';
import { dealMatch, viewOf } from '../../games/core/match';
import { startMockModel, type MockReply } from '../../test/support/mock-model';
import { loadAgent, policyOf, whyUnable } from '../catalogue';
import { playOut } from '../runner';
import { programIn } from './program-prompt';
import { promptFor, situationOf } from './prompt';

const fenced = (code: string) => `\`\`\`js\n${code}\n\`\`\``;
const tictactoe = loadGame('tictactoe');
const sight: Game = { ...tictactoe, caption: () => 'Look closely.' };
const offline = { env: { AGON_LOCAL_URL: 'http://127.0.0.1:1/v1' } };
const seed = toSeed(1);

/** The model takes every seat. */
async function selfPlay(game: Game, reply: MockReply, options = 'prompt=code') {
  const model = await startMockModel(() => reply);
  const agent = loadAgent(`llm:model=local/m,${options}`, { env: { AGON_LOCAL_URL: model.url } });
  const policy = policyOf(agent, game);
  return { ...(await playOut(dealMatch(game, seed), [policy, policy], seed)), requests: model.requests };
}

describe('prompt=code', () => {
  it('asks once for each seat, and gives the program its arguments', async () => {
    const reply = fenced('const play = (view, legal, seat) => legal.at(seat ? -1 : 0)');
    const { moves, requests } = await selfPlay(tictactoe, reply);
    expect(moves.map(({ action }) => action)).toEqual(['0', '8', '1', '7', '2']);
    expect(requests).toHaveLength(2);
    const prompt = requests[0]!.messages[0]!.content;
    expect(prompt).toContain(tictactoe.prose);
    expect(prompt).toContain(`view: ${JSON.stringify(viewOf(dealMatch(tictactoe, seed), 0))}`);
  });

  it.each<MockReply>([
    'I would rather not.',
    '',
    fenced('function play() {}'),
    fenced('function play() { return "9" }'),
    fenced('function other() {}'),
  ])('loses, without a second call, by the reply %j', async (reply) => {
    const { ending, requests } = await selfPlay(tictactoe, reply);
    expect([ending?.returns, requests.length]).toEqual([[-1, 1], 1]);
  });

  it('keeps a failed program where a fallback lets play go on', async () => {
    const game: Game = { ...tictactoe, fallback: (view) => (tictactoe.legalActions(view) as string[])[0]! };
    const { moves, requests } = await selfPlay(game, fenced('function play() { throw 1 }'));
    expect([moves.length, requests.length]).toEqual([7, 2]);
  });

  it('finds the program among other blocks, or bare', () => {
    const blocks = ['function play() { draft }', 'function play() {}', 'play(view)'].map(fenced);
    expect(programIn(blocks.join('\nThen:\n'))?.trim()).toBe('function play() {}');
    expect(programIn('function play() {}')).toBe('function play() {}');
  });

  it.each(['prompt=code,history=on', 'seconds=2'])('refuses the idle option in %s', (options) => {
    expect(() => loadAgent(`llm:model=local/m,${options}`, offline)).toThrow(/does nothing with prompt=/);
  });
});

describe('a game of sight', () => {
  const view = viewOf(dealMatch(sight, seed), 0);

  it.each(['text', 'both'])('shows a model the picture and the caption, with observe=%s', async (observe) => {
    const { requests } = await selfPlay(sight, 'No move.', `observe=${observe}`);
    const sent = JSON.stringify(requests[0]!.body);
    expect(sent).toMatch(/data:image\/png.*Look closely/);
    expect(sent).not.toContain(JSON.stringify(sight.describe(view)).slice(1, -1));
  });

  it('is put in words only where no picture goes with them', () => {
    expect(promptFor(sight, 0, view)).toContain(sight.describe(view));
    expect(situationOf(sight, view, { observe: 'both' })).toBe(
      'The picture shows the position.\nLook closely.',
    );
  });

  it('is not for programs', () => {
    expect(whyUnable(loadAgent('llm:model=local/m,prompt=code', offline), sight)).toMatch(/cannot see/);
  });
});

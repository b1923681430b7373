import { Resvg } from '@resvg/resvg-js';
import { loadGame } from '../../games/catalogue';
import { toSeed } from '../../games/core/chance';
import { label } from '../../games/core/kit';
import { at, range } from '../../games/core/lists';
import { drawInstance, replay, seededSetup } from '../../games/core/match';
import { startMockModel, type MockReply } from '../../test/support/mock-model';
import { loadAgent, policyOf } from '../catalogue';
import { ask } from '../runner';
import { toPng } from './png';
import { promptFor } from './prompt';

const settings = {
  env: { AGON_LOCAL_URL: 'http://127.0.0.1:1/v1' },
  templates: { mine: 'Seat {{seat}} sees: {{situation}}' },
};

/** Asks a model for the move that follows `actions`. */
async function askWith(options: string, replies: MockReply[], spec = 'tictactoe', actions: string[] = []) {
  const model = await startMockModel(() => replies.shift() ?? '');
  const [game, seed] = [loadGame(spec), toSeed(0)];
  const events = actions.map(
    (action, turn) =>
      ({ type: 'move', turn, seat: turn % game.seats, action, call: { reply: `Reply ${turn}` } }) as const,
  );
  const match = replay(seededSetup(game, seed, drawInstance(game, seed)), events);
  const env = { AGON_LOCAL_URL: model.url, AGON_LOCAL_CONCURRENCY: '1' };
  const policy = policyOf(loadAgent(`llm:model=local/m,${options}`, { ...settings, env }), game);
  const answer = await ask(policy, match, at(match.turns, 0), { seed, signal: new AbortController().signal });
  return {
    answer,
    requests: model.requests,
    sent: model.requests[0]!.messages.map(({ content }) => content),
  };
}

describe("a model's identity", () => {
  it.each([
    ['local/org/name:7b', 'local/org/name:7b'],
    ['llm:prompt=plain,model=local/m,legal=on', 'local/m'],
    ['llm:temperature=0.60,prompt=tot,model=local/m', 'llm:model=local/m,prompt=tot,temperature=0.6'],
    ['llm:model=local/m,template=mine', 'llm:model=local/m,template=mine@95f0fe'],
  ])('of %s is %s', (spec, canonical) => {
    expect(loadAgent(spec, settings).spec).toBe(canonical);
    expect(loadAgent(canonical, settings).spec).toBe(canonical);
  });

  it.each([
    ['llm:model=local/m,prompt=cot', /plain or one-shot or tot/],
    ['llm:model=local/m,template=mien', /Did you mean mine/],
    ['llm:model=local/m,template=mine@000000', /has been edited/],
    ['llm:temperature=1', /PROVIDER\/MODEL/],
    ['opnai/m', /Did you mean openai/],
  ])('is refused for %s', (spec, cause) => {
    expect(() => loadAgent(spec, settings)).toThrow(cause);
  });
});

describe('a prompt', () => {
  it('is fresh, with the legal actions, unless those are turned off', async () => {
    const plain = await askWith('prompt=plain', [], 'tictactoe', ['0', '1']);
    expect(plain.sent).toEqual([expect.stringContaining('# Legal actions\n2\n3\n')]);
    expect((await askWith('legal=off', [])).sent[0]).not.toContain('# Legal actions');
  });

  it('lists at most 100 actions, and not the first 100', () => {
    const game = { ...loadGame('tictactoe'), describe: () => '', legalActions: () => range(500).map(String) };
    const listed = promptFor(game, 0, null).match(/^\d+$/gm)!.map(Number);
    expect([new Set(listed).size, Math.max(...listed) > 100]).toEqual([100, true]);
  });

  it("recalls the seat's own turns, and no other's", async () => {
    const { sent } = await askWith('history=on', [], 'tictactoe', ['0', '1', '2', '3']);
    expect(sent).toEqual([
      expect.stringContaining('# Rules'),
      'Reply 0',
      expect.stringContaining('X | O | 2'),
      'Reply 2',
      expect.stringContaining('X | O | X'),
    ]);
  });

  it.each([
    ['recent-3', [3, 4]],
    ['recent-5', [1, 2, 3, 4]],
  ])('recalls the last turns for %s, and can leave out the rules', async (history, turns) => {
    const { sent } = await askWith(`history=${history},rules=off`, [], '2048', [
      'up',
      'left',
      'down',
      'up',
      'left',
    ]);
    expect(sent.filter((_, index) => index % 2)).toEqual(turns.map((turn) => `Reply ${turn}`));
    expect(sent[0]).toMatch(/^You are playing 2048[^#]*# Situation/);
  });

  it('shows an example match first, for one-shot', async () => {
    expect((await askWith('prompt=one-shot', [], 'kuhn-poker')).sent[0]).toMatch(
      /^# Example.*answered: <answer>(check|bet)<\/answer>.*# Your match.*# Rules/s,
    );
  });

  it('shows the example of a whole reply as it stands', async () => {
    expect((await askWith('prompt=one-shot', [], 'duel')).sent[0]).toMatch(/answered: <problem>/);
  });

  it("follows the user's template, and leaves a placeholder in talk alone", async () => {
    const { sent } = await askWith('template=mine', [], 'chameleon', ['say {{rules}}']);
    expect(sent[0]).toMatch(/^Seat 1 sees: .*\{\{rules\}\}/s);
  });

  it.each([
    ['image', false],
    ['both', true],
  ])('carries a PNG for observe=%s', async (observe, hasText) => {
    const { sent, answer } = await askWith(`observe=${observe}`, []);
    const parts = JSON.stringify(sent[0]);
    expect([parts.includes('data:image/png;base64,iVBORw0KGgo'), parts.includes('0 | 1 | 2')]).toEqual([
      true,
      hasText,
    ]);
    expect(answer.call?.messages?.[0]?.drawing?.label).toContain('tic-tac-toe');
  });

  it("draws a picture's text, with no font of the system's", async () => {
    const png = await toPng({ width: 40, height: 20, label: '', shapes: [label(20, 10, 'W')] });
    const image = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><image width="40" height="20" href="data:image/png;base64,${Buffer.from(png).toString('base64')}"/></svg>`;
    expect(new Resvg(image).render().pixels.filter((value) => value < 128).length).toBeGreaterThan(30);
  });
});

describe('tree of thought', () => {
  const answers = (actions: string) => actions.split(' ').map((action) => `<answer>${action}</answer>`);

  it.each([
    ['the most voted legal candidate', '4 9 0 4 8  3 3 1 2 7', '8', 10],
    ['the earliest of those tied', '4 0 8 8 8  3 2 3 2 1', '0', 10],
    ['the only candidate, with no ballots', '4 4 9 4 4', '4', 5],
    ['the first sample if none is legal', '9 a b c d', '9', 5],
  ])('plays %s', async (_, replies, action, calls) => {
    const { answer, requests } = await askWith('prompt=tot', answers(replies.replace('  ', ' ')));
    expect(answer).toMatchObject({ action, call: { inputTokens: 100 * calls, cost: undefined } });
    expect([requests.length, answer.call?.steps?.length]).toEqual([calls, calls]);
  });
});

describe('a reply', () => {
  it.each([
    ['questions', '<answer>[1, 2]</answer>', '[1, 2]'],
    ['questions', '$\\boxed{(1, 2)}$', '(1, 2)'],
    ['sort', '<answer>[1, 2]</answer>', '1, 2'],
    ['chameleon', '<answer>[say round]</answer>', 'say round'],
  ])('in %s, such as %s, is the action %s', async (spec, reply, action) => {
    expect((await askWith('prompt=plain', [reply], spec)).answer).toMatchObject({ action });
  });

  it.each([
    [{ content: '<answer>4</answer>', finishReason: 'length' }, 'truncated'],
    [{ content: '<answer>4</answer>', finishReason: 'content_filter' }, 'declined'],
    [{ content: null, reasoning: '<answer>4</answer>' }, 'empty'],
    ['I take 4.', 'unreadable'],
    [promptFor(loadGame('tictactoe'), 0, { viewer: 0, board: '.........', mover: 0 }), 'unreadable'],
  ])('such as %#, gives no move', async (reply, fault) => {
    expect((await askWith('prompt=plain', [reply])).answer).toMatchObject({ fault });
  });
});

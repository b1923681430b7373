import { loadGame } from '../../../games/catalogue';
import { fastChance, toSeed } from '../../../games/core/chance';
import { range } from '../../../games/core/lists';
import type { Instance, PresetName, Report } from '../../../games/duel/types';
import type { Sources } from '../regimen';
import { duelRegimen } from '.';
import { grade } from './grades';
import { grow, stock as stockFrom, USER, type Pool } from './pool';
import type { Duel } from './recipes';
import { repetition } from './repetition';

const QUESTIONS = [
  'Find the sum of all primes below 20',
  'Find the sum of all primes below 30',
  'Find the product of all primes below 30',
  'How many edges has a cube',
];
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 3.7));
const problem = (text: string) => ({ text, type: 'math' as const });
let count = 0;

function played(rewards: Record<string, number[]>, report: Partial<Report> = {}, deal = 'one'): Duel {
  const attempts = (rewards.solver ?? []).map((correct, seat) => ({ seat, correct, format: 1 }));
  return {
    id: String(count++),
    deal,
    round: 0,
    group: 8,
    instance: {},
    origin: {},
    report: {
      mode: 'pose',
      gates: { format: true },
      marks: [],
      attempts,
      isModelLabelled: true,
      ...report,
    } as Report,
    seats: Object.entries(rewards).flatMap(([role, own]) =>
      own.map((reward) => ({ role, agent: 'policy', reward, terms: {} })),
    ),
  };
}
const regimen = (options: string) => duelRegimen(loadGame(`duel:preset=${options}`))!;
const stock = (preset: PresetName, pool: Pool | undefined, seeds: Instance[]) =>
  stockFrom(preset, pool, seeds, USER);
const firstRound = (options: string, sources: Partial<Sources<Pool>>) =>
  regimen(options).firstRound(
    {
      pool: regimen(options).stock(undefined, () => undefined),
      segments: [],
      matches: 1,
      isOwnJudge: true,
      ...sources,
    },
    fastChance(toSeed(1)),
  );
const graded = (preset: PresetName, matches: Duel[]) => grade(preset, matches, fastChance(toSeed(1)));
const advantages = (preset: PresetName, matches: Duel[]) =>
  graded(preset, matches).map((each) => each.advantage);

describe('advantages', () => {
  it('setter: standardises each pair, and trains no solver of pose mode', () => {
    const pairs = [1, -0.5, 0, 0].map((reward, index) =>
      played({ poser: [reward], solver: [1] }, {}, `${index >> 1}`),
    );
    expect(advantages('setter', pairs)).toEqual(near([1, -1, 0, 0]));
  });

  it('rzero: standardises the solvers of a match', () => {
    const match = played({ solver: [1, 1, 1, 0, 0] }, { mode: 'solve' });
    expect(advantages('rzero', [match])).toEqual(near([0.8165, 0.8165, 0.8165, -1.2247, -1.2247]));
  });

  it('rzero: takes repetition from the reward, counting only well-formed questions', () => {
    expect(repetition(QUESTIONS)).toEqual([0.75, 0.75, 0.75, 0.25]);
    const poses = [0.8, 0.2, 1, 0.6].map((u, index) =>
      played({ poser: [u] }, { problem: problem(QUESTIONS[index]!) }),
    );
    const grades = graded('rzero', [
      ...poses,
      played({ poser: [0] }, { problem: problem('Why?'), gates: { verified: false } }, 'other'),
    ]);
    expect(grades.map(({ reward }) => reward)).toEqual(near([0.05, 0, 0.25, 0.35, 0]));
    expect(grades.map(({ advantage }) => advantage)).toEqual(near([-0.7863, -1.1358, 0.6116, 1.3105, 0]));
  });

  it('rzero: compares over 512 questions in even runs', () => {
    const alike = range(600).map((n) => (n < 150 ? QUESTIONS[0]! : `Question${n}`));
    expect(repetition(alike)).toEqual(range(600).map((n) => (n < 150 ? 150 / 300 : 1 / 300)));
  });

  it('quad: standardises by role across groups, and pays a judge for each mark', () => {
    const marks = [1, 0].map((format) => ({ subject: 'answer' as const, score: 1, format }));
    const matches = [
      played({ poser: [0.2] }, {}, 'a'),
      played({ poser: [0.6], judge: [0.5] }, { marks }, 'b'),
    ];
    expect(advantages('quad', matches)).toEqual(near([-1, 1, 1, -1]));
  });

  it('mae: trains the judge only on what it marks alone', () => {
    const marked = (format: number, mode: Report['mode']) =>
      played({ judge: [format] }, { mode, marks: [{ subject: 'answer', score: 1, format }] });
    const grades = graded('mae', [
      marked(0, 'pose'),
      marked(0, 'solve'),
      marked(1, 'judge'),
      marked(0.5, 'judge'),
    ]);
    expect(grades).toMatchObject([
      { reward: 1, advantage: near([1])[0] },
      { reward: 0.5, advantage: near([-1])[0] },
    ]);
  });

  it('spice: centres the posers, and the solvers of one valid pose', () => {
    const solver = [1, 1, 0, 0, 0, 0, 0, 0];
    const valid = [1, 0.82258, 0.04394].map((reward) => played({ poser: [reward], solver }));
    const grades = graded('spice', [...valid, played({ poser: [-0.1] }, { gates: { format: false } })]);
    const of = (isPoser: boolean) =>
      grades.filter(({ seat }) => isPoser === (seat === 0)).map((each) => each.advantage);
    expect(of(true)).toEqual(near([0.5584, 0.3809, -0.3977, -0.5416]));
    expect(of(false)).toEqual(near([0.75, 0.75, ...range(6).map(() => -0.25)]));
  });
});

describe('pools', () => {
  const pose = (text: string, admit = true) =>
    played({ poser: [0] }, { problem: problem(text), admit, label: '7', labelSource: 'vote' });
  const texts = ({ problems }: Pool) => problems.map(({ item }) => item.problem.text);
  const seeds = [{ item: { problem: problem('1 + 1'), key: '2' } }];

  it('grows by what is admitted and new, and records where it came from', () => {
    const pool = grow(
      'quad',
      stock('quad', undefined, seeds),
      [pose('1+1'), pose('3+4'), pose('5', false)],
      2,
    );
    expect(texts(stock('quad', pool, seeds))).toEqual(['1 + 1', '3+4']);
    expect(pool.problems[1]).toMatchObject({
      item: { key: '7' },
      origin: { author: 'policy', labelSource: 'vote', batch: 2, isModelLabelled: true },
    });
  });

  it('rzero: replaces the last set, seeds included', () => {
    const pool = grow('rzero', stock('rzero', undefined, seeds), [pose('a')], 1);
    expect(texts(grow('rzero', stock('rzero', pool, seeds), [pose('b')], 2))).toEqual(['b']);
  });

  it("mae: keeps solve mode's answers, and gives them to a policy that is its own judge", () => {
    const attempts = ['7', ' 7', undefined].map((answer, seat) => ({ seat, answer, correct: 1, format: 1 }));
    const duels = (['pose', 'solve'] as const).map((mode) =>
      played({ solver: [1] }, { mode, problem: problem(`Posed in ${mode} mode`), attempts }),
    );
    const pool = grow('mae', stock('mae', undefined, []), duels, 3);
    expect(pool.answers).toHaveLength(1);
    expect(firstRound('mae', { pool }).at(-1)).toMatchObject({
      game: 'duel:mode=judge,preset=mae',
      inputs: [
        {
          instance: { item: { problem: { text: 'Posed in solve mode' } }, answer: '7' },
          origin: { batch: 3 },
        },
      ],
    });
    expect(firstRound('mae', { pool, isOwnJudge: false })).toHaveLength(1);
  });

  it('setter: keeps the latest 1,000 games, rejected ones counted', () => {
    const poses = [pose('a'), pose('b'), ...range(999).map(() => pose('c', false))];
    expect(texts(grow('setter', stock('setter', undefined, []), poses, 1))).toEqual(['b']);
  });
});

describe('ref', () => {
  function shown(preset: PresetName, ref?: number) {
    const [posing] = firstRound(preset, { matches: 400, ref });
    return posing!.inputs.filter(({ instance }) => (instance as Instance).item).length / 400;
  }

  it('is the share of posers that see an example', () => {
    expect([0, 1, undefined].map((ref) => shown('mae', ref))).toEqual([0, 1, expect.closeTo(0.5, 0.8)]);
  });

  it('is refused by the other presets', () => {
    expect(() => shown('quad', 0)).toThrow('preset=mae');
  });
});

describe('the label audit', () => {
  const voted = { problem: problem('Halve 625'), admit: true, label: '312.5', labelSource: 'vote' } as const;
  const checks = (reports: Partial<Report>[]) =>
    regimen('rzero').labelChecks(
      reports.map((report) => played({}, report)),
      fastChance(toSeed(1)),
    );

  it('takes at most 200 problems, each admitted and labelled by a vote', () => {
    expect(checks([voted, { ...voted, admit: false }, { ...voted, labelSource: 'pool' }])).toHaveLength(1);
    expect(checks(range(201).map(() => voted))).toHaveLength(200);
  });

  it('hides the label, and accepts any equal answer', () => {
    const { prompt, agrees } = checks([voted])[0]!;
    expect([prompt.includes('Halve 625'), prompt.includes('312')]).toEqual([true, false]);
    expect(['<answer>625/2</answer>', '<answer>312</answer>', ''].map(agrees)).toEqual([true, false, false]);
  });
});

describe('further rounds of spice', () => {
  const spice = regimen('spice,m=4');
  /** Eight poses from one document, of which the first are valid. After the first round they are held. */
  const poses = (round: number, valid: number, deal = 'one') =>
    range(8).map((n): Duel => {
      const report = { problem: problem(`Pose ${n}`), key: '7', gates: { format: n < valid } };
      const rewards = { poser: [n < valid ? 0.0439 : -0.1], solver: n < valid && !round ? [0, 0, 0, 0] : [] };
      return { ...played(rewards, report, deal), round, instance: { document: deal } };
    });

  it('poses again only from a document with no valid pose', () => {
    expect(spice.nextRound([...poses(0, 0, 'barren'), ...poses(0, 1, 'rich')], 1)).toEqual([
      {
        game: 'duel:m=4,preset=spice',
        group: 8,
        inputs: [{ instance: { document: 'barren', isHeld: true }, origin: {}, deal: 'barren' }],
      },
    ]);
  });

  it('gives up after 32 poses, with a group of 8 and no solvers', () => {
    const all = range(4).flatMap((round) => poses(round, 0));
    expect([spice.nextRound(all.slice(0, 24), 3).length, spice.nextRound(all, 4).length]).toEqual([1, 0]);
    expect(graded('spice', all)).toMatchObject(Array(8).fill({ seat: 0, reward: -0.1 }));
  });

  it('gives up on a document whose last round was void', () => {
    expect(spice.nextRound(poses(0, 0), 2)).toEqual([]);
  });

  it.each([
    [5, 16, 3],
    [1, 32, 1],
    [8, 24, 3],
  ])('with %d valid of %d, attempts and keeps %d', (valid, posed, kept) => {
    const rounds = posed / 8;
    const all = range(rounds).flatMap((round) => poses(round, round === rounds - 1 ? valid : 0));
    const [lesson, ...others] = spice.nextRound(all, rounds);
    expect([lesson!.game, lesson!.inputs.length, others]).toEqual([
      'duel:m=4,mode=solve,preset=spice',
      kept,
      [],
    ]);

    const attempts = lesson!.inputs.map((input) => ({
      ...played({ solver: [1, 0, 0, 0] }, { mode: 'solve', passRate: 0.25 }),
      ...input,
      round: rounds,
    }));
    expect(spice.nextRound([...all, ...attempts], rounds + 1)).toEqual([]);
    const rewards = graded('spice', [...all, ...attempts]).map(({ reward }) => reward);
    expect(rewards).toEqual(near([...range(8).map((n) => (n < kept ? 0.8226 : -0.1)), 1, 0, 0, 0]));
  });
});

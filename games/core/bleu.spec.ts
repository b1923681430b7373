import { bleu, pairwiseBleu, selfBleu } from './bleu';
import { mean } from './lists';

describe('bleu', () => {
  const [sum20, sum30, product30, cube] = [
    'Find the sum of all primes below 20',
    'Find the sum of all primes below 30',
    'Find the product of all primes below 30',
    'How many edges has a cube',
  ];

  it.each([
    [sum20, sum30, 0.1591],
    [sum20, product30, 0.5889],
    [sum30, product30, 0.4054],
    [sum20, cube, 1],
    [cube, cube, 0],
  ])('puts "%s" and "%s" at a distance of %d', (candidate, reference, distance) => {
    expect(1 - bleu(candidate, reference)).toBeCloseTo(distance, 4);
  });

  it('compares each text with all before it, and puts the third at a mean distance of 0.4971', () => {
    const [first, second, third, fourth] = pairwiseBleu([sum20, sum30, product30, cube]);
    expect([first, second, fourth]).toEqual([[], [expect.closeTo(1 - 0.1591, 4)], [0, 0, 0]]);
    expect(1 - mean(third!)).toBeCloseTo(0.4971, 4);
  });

  // From NLTK 3.10.4: sentence_bleu with SmoothingFunction().method1.
  it.each([
    ['the the the the', 'the cat is on the mat', 0.05795053470733952],
    ['call', 'call', 0.1778279410038923],
    ['I bet', 'I bet now', 0.19180183554164504],
    [' I\tbet\n\nnow ', 'I bet', 0.24028114141347542],
    ['a b a b a b', 'a b a c a b d', 0.21506254256566312],
    ['Raise now.', 'raise now. please', 0.09069748827745895],
    ['', 'a', 0],
    ['x y', 'a b', 0],
  ])('agrees with NLTK on %j against %j', (candidate, reference, expected) => {
    expect(bleu(candidate, reference)).toBeCloseTo(expected, 12);
  });
});

describe('selfBleu', () => {
  // From the same function, with each text against the others, and even weights over 1 to 4 orders.
  it.each([
    [
      [
        'I hold the king so I bet',
        'I hold the jack so I check and fold',
        'the king wins so I bet the the pot',
        'bet',
        'I hold the queen so I call',
      ],
      0.38936209931399623,
    ],
    [['a b c d', 'a b c d e f', 'a b c d e', 'z'], 0.6449105786363982],
  ])('agrees with NLTK on %j', (texts, expected) => {
    expect(selfBleu(texts)).toBeCloseTo(expected, 12);
  });

  it('is 1 for copies, 0 for texts that share nothing, and unknown for one text', () => {
    expect(selfBleu(['a b c d', 'a b c d'])).toBe(1);
    expect(selfBleu(['a b', 'c d', ''])).toBe(0);
    expect(selfBleu(['a b'])).toBeNull();
  });
});

import { toSeed } from './chance';
import { advance, dealMatch, drawingOf, judge, viewOf } from './match';
import { gameOf, parseSpec } from './spec';
import { toSvg } from './svg';
import { defineTask } from './task';
import { readBigInt, readGrid, readIntegers, readPermutation } from './task-readers';

const echo = defineTask({
  id: 'echo',
  title: 'Echo',
  summary: 'Name your reward.',
  maxDifficulty: 12,
  format: 'Write a number.',
  scoring: 'It earns itself.',
  correctFrom: 0.9,
  generate: (d) => ({ problem: { d }, planted: 'the secret' }),
  prompt: ({ d }) => `Level ${d}: ${'9'.repeat(100)}`,
  verify: (_, answer) => Number(answer) || -1,
});
const load = (spec: string) => gameOf(echo, parseSpec(spec));
const start = dealMatch(load('echo:d=3'), toSeed(0));
const play = (action: string) => advance(start, judge(start, start.turns[0]!, { action }));

describe('a task', () => {
  it('is posed at its difficulty, and keeps no planted answer', () => {
    expect(start.state).toEqual({ problem: { d: 3 } });
    expect(viewOf(start, 'omniscient')).toEqual({ problem: { d: 3 }, viewer: 'omniscient' });
    expect(() => load('echo:d=13')).toThrow('from 0 to 12');
  });

  it.each([
    ['0.95', 0.95, true],
    ['0.5', 0.5, false],
    ['any\r\n\ttext', -1, false],
  ])('ends at the answer %j', (answer, reward, isSolved) => {
    expect(play(answer).ending).toMatchObject({ status: 'finished', returns: [reward], isSolved });
  });

  it.each([' \n', '1\u001b[2J', '1\u202e', '1'.repeat(20_001)])('asks again after refusal %#', (answer) => {
    expect(play(answer).turns[0]?.refusals).toHaveLength(1);
  });

  it('draws all of its prompt in short lines, and the answer as text', () => {
    const lines = drawingOf(start, 0).shapes.flatMap((shape) => (shape.kind === 'text' ? shape.text : []));
    expect(lines).toEqual([`Level 3: ${'9'.repeat(33)}`, '9'.repeat(41), '9'.repeat(26)]);
    expect(toSvg(drawingOf(play('<b>'), 0))).not.toContain('<b>');
  });
});

describe('the readers', () => {
  it.each([
    ['3, -0\n+12', [3, 0, 12]],
    ['1.5', -1],
    ['1e3', -1],
    [',', -1],
    ['9007199254740993', -0.5],
    ['9'.repeat(201), -1],
  ])('read the list %.20j', (text, read) => {
    expect(readIntegers(text)).toEqual(read);
  });

  it('keep every digit of a large integer', () => {
    expect(readBigInt('9007199254740993')).toBe(2n ** 53n + 1n);
  });

  it.each(['0 1', '0 1 1', '1 2 3', '-1 0 1'])('refuse %s as a permutation of 3', (text) => {
    expect(readPermutation(text, 3)).toBe(-0.5);
  });

  it.each(['1 2\n3 4', '1 2\r\n\r\n3 4\n', '1 2/3 4', '1, 2; 3, 4;'])('read the grid %j', (text) => {
    expect(readGrid(text, { rows: 2, columns: 2 })).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  it.each([
    ['1 2 / 3', -0.5],
    ['1 2 / 3 x', -1],
    ['/', -1],
  ])('score the grid %j as %d', (text, penalty) => {
    expect(readGrid(text, { rows: 2, columns: 2 })).toBe(penalty);
  });
});

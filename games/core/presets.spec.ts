import { loadGame } from '../catalogue';
import { presetOptions } from './presets';
import { choiceOption, parseSpec, readOptions } from './spec';

const { options, settingsOf } = presetOptions(
  { size: { description: 'Rows', min: 2, max: 9, presets: [4, 6, 8] } },
  { slip: choiceOption('Whether it slips.', ['off', 'on']) },
);
const read = (spec: string) => readOptions(parseSpec(spec), options);

describe('preset options', () => {
  it.each([
    ['lake:size=4', 'lake', { level: 0, size: 4, slip: 'off' }],
    ['lake:level=1,size=6,slip=on', 'lake:level=1,slip=on', { level: 1, size: 6, slip: 'on' }],
    ['lake:size=4,level=2', 'lake:level=2,size=4', { level: 2, size: 4, slip: 'off' }],
  ])('read %s as %s', (spec, canonical, settings) => {
    expect([read(spec).canonical, settingsOf(read(spec).options)]).toEqual([canonical, settings]);
  });

  it.each([
    ['wordle:level=1,length=6,guesses=6', 'wordle:guesses=6,level=1'],
    ['2048:power=8,size=4', '2048'],
    ['2048:level=1,power=7', '2048:level=1,power=7'],
  ])('give %s the spec %s', (spec, canonical) => {
    expect(loadGame(spec).spec).toBe(canonical);
  });

  it.each([
    ['lake:level=3,size=4', 'level: must be 0 or 1 or 2'],
    ['lake:size=10', 'size: must be a whole number from 2 to 9'],
  ])('refuse %s', (spec, cure) => {
    expect(() => read(spec)).toThrow(cure);
  });
});

import { textDrawing } from './task-drawing';
import { wrap } from './wrap';

describe('text in a drawing', () => {
  it('is wrapped between words, or inside a word that fills a line', () => {
    expect(wrap('one two seven a', 5)).toEqual(['one two', 'seven a']);
    expect(wrap('水'.repeat(10), 5)).toEqual(['水水水水', '水水水水', '水水']);
  });

  it('keeps its line breaks', () => {
    expect(wrap('one\r\n\ntwo', 5)).toEqual(['one', '', 'two']);
  });

  // The widths, in ems, are those of DejaVu Sans, and of any full-width character.
  it.each([
    ['7', 0.636],
    ['W', 0.989],
    ['水', 1],
  ])("stays on a task's panel, though it is all %s", (character, ems) => {
    const { width, shapes } = textDrawing(character.repeat(100));
    const ends = shapes.flatMap((shape) =>
      shape.kind === 'text' ? shape.x + shape.text.length * ems * shape.size : [],
    );
    expect(Math.max(...ends)).toBeLessThan(width);
  });
});

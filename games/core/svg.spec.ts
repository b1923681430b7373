import { group, label } from './kit';
import { toSvg } from './svg';

describe('an SVG file', () => {
  it('keeps text as text, wherever it stands', () => {
    const text = '"><script>&\u0000';
    const svg = toSvg({
      width: 1,
      height: 1,
      label: text,
      shapes: [group(0, 0, [label(0, 0, text)], { label: text })],
    });
    expect(svg.split('&#34;&#62;&#60;script&#62;&#38;')).toHaveLength(4);
    expect(svg).not.toContain('\u0000');
  });
});

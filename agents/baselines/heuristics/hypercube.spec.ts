import { choicesAt } from '../play.fixture';

describe('the hypercube heuristics', () => {
  it('take the first open point if easy, and one that leaves no reply if intermediate', () => {
    // Open are 011, 101, 110 and 111. The first three are 2 apart, and 111 is next to each.
    const view = { dim: 3, dist: 2, particles: [0b000] };
    expect(choicesAt('exclusivity-particles', view, 'easy')).toEqual(['011']);
    expect(choicesAt('exclusivity-particles', view, 'intermediate')).toEqual(['111']);
  });

  it('never probe twice, and skip the neighbours of a particle if intermediate', () => {
    const view = { dim: 2, dist: 2, count: 2, probes: [0b01], found: [0b01] };
    expect(choicesAt('exclusivity-probes', view, 'easy')).toEqual(['00', '10', '11']);
    expect(choicesAt('exclusivity-probes', view, 'intermediate')).toEqual(['10']);
  });
});

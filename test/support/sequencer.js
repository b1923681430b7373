const { default: Sequencer } = require('@jest/test-sequencer');

/** The end-to-end suites, and the conformance of every game. */
const isLong = ({ path }) => /(\.e2e-spec|games.catalogue\.spec)\.ts$/.test(path);

// With no earlier run to go by, Jest starts the largest files first. But some of the longest suites, such as that of
// the docs, are small files, and would run on alone at the end.
module.exports = class LongFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).toSorted((one, other) => isLong(other) - isLong(one));
  }
};

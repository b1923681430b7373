import { writeGrid } from '../../../../games/core/task-readers';
import { bubbleCount, countTightAfter } from '../../../../games/rlve/bubble-count';
import { cheapestRoute, hamPath, shortestPath, topoSort } from '../../../../games/rlve/digraphs';
import { gridParity } from '../../../../games/rlve/grid-parity';
import { skyscraper } from '../../../../games/rlve/skyscraper';
import { sudokuGrid } from '../../../../games/rlve/sudoku-grid';
import { sort } from '../../../../games/rlve/sort';
import { countdown } from '../../../../games/rlve/countdown';
import { integral } from '../../../../games/rlve/integral';
import { discreteLog } from '../../../../games/rlve/discrete-log';
import { polyFactor } from '../../../../games/rlve/poly-factor';
import { polyMin } from '../../../../games/rlve/poly-min';
import { sat } from '../../../../games/rlve/sat';
import { knapsack, subsetSum } from '../../../../games/rlve/subsets';
import type { RuleOfThumb } from '../../rule-of-thumb';
import { findLogarithm, findMinimum, findRoots } from './algebra';
import { findSubset, packKnapsack, satisfy } from './choices';
import { searchExpression } from './countdown';
import { searchAntiderivative } from './integral';
import { hamiltonianPath, topologicalOrder } from './digraphs';
import { solveParities } from './grid-parity';
import { solveSkyscraper } from './skyscraper';
import { solver } from './solver';
import { solveSudoku } from './sudoku-grid';

/** A reference solver for each task. */
export const rlveHeuristics: Readonly<Record<string, RuleOfThumb>> = {
  ...solver(sort, ({ numbers }) => numbers.toSorted((one, other) => one - other).join(' ')),
  ...solver(topoSort, (graph) => topologicalOrder(graph).join(' ')),
  ...solver(shortestPath, (graph) => cheapestRoute(graph).join(' ')),
  ...solver(hamPath, (graph) => hamiltonianPath(graph).join(' '), { isSlow: true }),
  ...solver(bubbleCount, ({ permutation }) => String(countTightAfter(permutation))),
  ...solver(gridParity, (problem) => writeGrid(solveParities(problem))),
  ...solver(sudokuGrid, (problem) => writeGrid(solveSudoku(problem)), { isSlow: true }),
  ...solver(skyscraper, (clues) => writeGrid(solveSkyscraper(clues)), { isSlow: true }),
  ...solver(countdown, searchExpression, { isSlow: true }),
  ...solver(integral, searchAntiderivative, { isSlow: true }),
  ...solver(polyFactor, findRoots),
  ...solver(discreteLog, findLogarithm, { isSlow: true }),
  ...solver(polyMin, findMinimum, { isSlow: true }),
  ...solver(knapsack, packKnapsack, { isSlow: true }),
  ...solver(sat, satisfy, { isSlow: true }),
  ...solver(subsetSum, findSubset, { isSlow: true }),
};

export { ANSWER_TYPES, type AnswerType, areEqual, letterOf } from './equivalence';
export {
  CONSTANTS,
  evaluate,
  evaluateExactly,
  type Expression,
  FUNCTIONS,
  nodesOf,
  type Operator,
} from './expression';
export { MAX_ANSWER_LENGTH, parseExpression } from './parse';

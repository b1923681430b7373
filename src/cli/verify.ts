import { loadGame } from '../../games/catalogue';
import { InputError } from '../../games/core/errors';
import { verifyTrace } from '../../games/core/trace';
import { readLines } from '../files/lines';
import { notify, report, type Common } from './output';

const MAX_MISMATCHES_SHOWN = 20;

export async function verify(options: Common, file: string): Promise<void> {
  let [checked, failed] = [0, 0];
  for await (const { line, text } of readLines(file)) {
    checked++;
    const mismatch = check(text);
    if (mismatch && ++failed <= MAX_MISMATCHES_SHOWN) notify(`Line ${line}: ${mismatch}`);
  }
  if (!checked)
    throw new InputError('bad_file', `${file} holds no traces. agon export --format trace writes them.`);
  report(options, { checked, failed }, () => `${checked} checked, ${failed} failed.`);
  if (failed) process.exitCode = 1;
}

function check(text: string): string | undefined {
  let trace: unknown;
  try {
    trace = JSON.parse(text);
  } catch {
    return 'This is not JSON. A trace is one JSON object on one line.';
  }
  return verifyTrace(trace, loadGame);
}

#!/usr/bin/env node
import { run } from './cli/program';

void run(process.argv).then((exitCode) => (process.exitCode = exitCode));

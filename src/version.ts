import { createRequire } from 'node:module';

// Not imported: tsc would copy package.json into dist, where it would pass for the package's own.
export const { version } = createRequire(__filename)('agon-arena/package.json') as { version: string };

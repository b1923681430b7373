import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', '**/*.fixture.ts', 'test/**'];

export default defineConfig(
  { ignores: ['dist', 'coverage', '.venv'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.{ts,tsx,mts}'], extends: [typescript.configs.recommended] },
  {
    files: ['{src,agents,games,migrations,client}/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: ['tsconfig.build.json', 'client/tsconfig.json'] } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      // Imports point one way: src, then agents, then games; and the client to the SDK.
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: [
            { target: 'games', from: ['agents', 'src', 'client'] },
            { target: 'agents', from: ['src', 'client'] },
            { target: 'src', from: 'client' },
            { target: 'client', from: ['src', 'games'] },
            { target: 'client', from: 'agents', except: ['sdk'] },
          ],
        },
      ],
    },
  },
  { files: ['client/src/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['games/**/*.ts'],
    ignores: TESTS,
    rules: {
      // Rules are pure: no I/O, no clock, and no chance but the one they are given.
      'no-restricted-imports': ['error', { patterns: ['node:*', '!node:crypto', '!node:util', '@nestjs/*'] }],
      'no-restricted-globals': ['error', 'Date', 'performance', 'process', 'fetch', 'setTimeout'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
);

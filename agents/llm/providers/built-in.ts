import type { z } from 'zod';
import type { endpointSchema } from '../../settings';

/** The format that a server speaks. */
export type Api = NonNullable<z.infer<typeof endpointSchema>['api']>;

export interface Provider {
  readonly api: Api;
  readonly url?: string;
  readonly urlVariable?: string;
  /** The first that is set holds the key. */
  readonly keyVariables: readonly string[];
  readonly needsKey?: boolean;
  /** The path of the API, added to an address that does not end in a version. */
  readonly version?: string;
  /** The port of an address written with neither scheme nor port. Without one, an address needs its scheme. */
  readonly port?: number;
  /** What to do if the server drops part of a long prompt and says nothing. */
  readonly cutPromptCure?: string;
}

/** By the name that comes before the slash in a spec. */
export const builtIn: Readonly<Record<string, Provider>> = {
  openai: {
    api: 'openai',
    url: 'https://api.openai.com/v1',
    urlVariable: 'OPENAI_BASE_URL',
    keyVariables: ['OPENAI_API_KEY'],
    needsKey: true,
  },
  anthropic: {
    api: 'anthropic',
    url: 'https://api.anthropic.com',
    urlVariable: 'ANTHROPIC_BASE_URL',
    keyVariables: ['ANTHROPIC_API_KEY'],
    needsKey: true,
    version: 'v1',
  },
  google: {
    api: 'google',
    url: 'https://generativelanguage.googleapis.com',
    urlVariable: 'GOOGLE_GEMINI_BASE_URL',
    keyVariables: ['GOOGLE_GENERATIVE_AI_API_KEY', 'GEMINI_API_KEY', 'GOOGLE_API_KEY'],
    needsKey: true,
    version: 'v1beta',
  },
  openrouter: {
    api: 'compatible',
    url: 'https://openrouter.ai/api/v1',
    urlVariable: 'OPENROUTER_BASE_URL',
    keyVariables: ['OPENROUTER_API_KEY'],
    needsKey: true,
  },
  ollama: {
    api: 'compatible',
    url: '127.0.0.1',
    urlVariable: 'OLLAMA_HOST',
    keyVariables: ['OLLAMA_API_KEY'],
    version: 'v1',
    port: 11434,
    cutPromptCure: 'Raise OLLAMA_CONTEXT_LENGTH where Ollama runs.',
  },
  local: { api: 'compatible', urlVariable: 'AGON_LOCAL_URL', keyVariables: ['AGON_LOCAL_KEY'] },
};

import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import type { LanguageModel } from 'ai';
import { z } from 'zod';

const completion = z.looseObject({
  choices: z.array(z.looseObject({ message: z.unknown(), finish_reason: z.string().nullish() })).optional(),
});

/** A model on a server that speaks OpenAI's chat format. */
export function compatibleModel(baseURL: string, apiKey: string | undefined, model: string): LanguageModel {
  const settings = { name: 'compatible', baseURL, apiKey, includeUsage: true, fetch: fetchAsStream };
  return createOpenAICompatible(settings).chatModel(model);
}

/** Some servers send one JSON body, a reply or an error, though asked to stream. It becomes a stream of one. */
async function fetchAsStream(...request: Parameters<typeof fetch>): Promise<Response> {
  const response = await fetch(...request);
  if (!response.ok || !response.headers.get('content-type')?.includes('application/json')) return response;
  const { choices, ...rest } = completion.parse(await response.json());
  const chunk = {
    ...rest,
    choices: choices?.map((choice) => ({
      delta: choice.message,
      finish_reason: choice.finish_reason ?? 'stop',
    })),
  };
  return new Response(`data: ${JSON.stringify(chunk)}\n\n`);
}

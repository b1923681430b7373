import type { Ratings } from '../../agents/protocol/ratings';
import { InputError } from '../../games/core/errors';
import { type PackedEvidence, unpack } from './packed';
import { rate, type RateOptions } from './rate';

export interface FitTask {
  readonly evidence: PackedEvidence;
  readonly options: RateOptions;
}

/** An error loses its class between threads, so a refusal crosses as data. */
export type FitReply = { readonly ratings: Ratings } | { readonly code: string; readonly message: string };

export default function fit({ evidence, options }: FitTask): FitReply {
  try {
    return { ratings: rate(unpack(evidence), options) };
  } catch (error) {
    if (error instanceof InputError) return { code: error.code, message: error.message };
    throw error;
  }
}

// The wrappers of Gym-V, which change how a game is shown and never how it is played. A model's spec and an
// environment take them under the same names.

export const RULES = ['on', 'off'] as const;
/** `both` is the picture with its caption. */
export const OBSERVATIONS = ['text', 'image', 'both'] as const;

/** A round makes one mutant of every seed. For a long run: `RADIOSCOPE_FUZZ_ROUNDS=1000 npx vitest run tests/fuzz`. */
export const ROUNDS = Number(process.env.RADIOSCOPE_FUZZ_ROUNDS ?? 6);

export const TIMEOUT = { timeout: 120_000 + 1000 * ROUNDS };

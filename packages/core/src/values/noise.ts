/** Past this, the last bits of a double can be someone's cents. */
export const NOISY_BELOW = 1e11
/** The share of a double that its last two bits make up. */
export const NOISE = 2 ** -51

/** How far from a worked-out figure a value may lie, and differ from it only by binary rounding. */
export const noiseAround = (figure: number) => (Math.abs(figure) < NOISY_BELOW ? Math.abs(figure) * NOISE : 0)

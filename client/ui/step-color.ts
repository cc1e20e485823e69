const STEP_COLORS = 6;

/** The colour that stands for a step, counted from 0, on its card, in the summary bar and beside its rows. */
export const stepColor = (step: number): string => `var(--step-${step % STEP_COLORS})`;

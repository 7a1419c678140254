export function sigmoid(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

export function logit(probability: number): number {
  return Math.log(probability / (1 - probability));
}

/** The log loss of a row whose true class was given these log-odds. */
export function logLoss(logOdds: number): number {
  return Math.max(-logOdds, 0) + Math.log1p(Math.exp(-Math.abs(logOdds)));
}

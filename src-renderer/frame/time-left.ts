import { message, type Message } from '@main/i18n/message';

/** From the pace so far. Nothing is said until there is enough to go on. */
export function timeLeft(elapsedMs: number, fraction: number | undefined): Message | undefined {
  if (fraction === undefined || fraction < 0.03 || fraction >= 1 || elapsedMs < 400) return undefined;
  const seconds = Math.ceil(((elapsedMs / 1000) * (1 - fraction)) / fraction);
  if (seconds > 90) return message('shell.minutesLeft', { minutes: Math.round(seconds / 60) });
  return message('shell.secondsLeft', { seconds: seconds > 20 ? Math.round(seconds / 5) * 5 : seconds });
}

import type { Language } from '../i18n/entry';
import { message, type MessageKey, type Params } from '../i18n/message';
import { translate } from '../i18n/translate';
import { COMMON_OPTIONS, DEFAULT_FORMATS } from './arguments';
import type { Command } from './command';
import { commands } from './command-list';

function columns(rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`);
}

export async function generalHelp(language: Language): Promise<string> {
  const say = (key: MessageKey, params?: Params): string => translate(message(key, params), language);
  const rows = await Promise.all(
    [...commands].map(async ([name, load]): Promise<[string, string]> => [name, say((await load()).summary)]),
  );
  return [
    say('cli.about'),
    '',
    say('cli.usage'),
    '  loanlens [FILE]',
    '  loanlens COMMAND ...',
    '  loanlens --version',
    '',
    say('cli.commands'),
    ...columns(rows),
    '',
    say('cli.moreHelp', { command: 'loanlens COMMAND' }),
  ].join('\n');
}

export function commandHelp(name: string, command: Command, language: Language): string {
  const params = { formats: command.formats ?? DEFAULT_FORMATS };
  const say = (key: MessageKey): string => translate(message(key, params), language);
  const options = Object.entries({ ...COMMON_OPTIONS, ...command.options });
  return [
    say(command.summary),
    '',
    say('cli.usage'),
    ...command.usage.map((form) => `  loanlens ${name} ${form}`),
    '',
    say('cli.options'),
    ...columns(options.map(([option, { value = '', help }]) => [`--${option} ${value}`, say(help)])),
  ].join('\n');
}

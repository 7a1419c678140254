import { UserError } from '../api/errors';

const COMMENT = String.raw`--[^\n]*(?:\n|$)|/\*(?:[^*]|\*(?!/))*\*/`;
const FIRST_WORD = new RegExp(String.raw`^(?:\s|\(|${COMMENT})*([a-z]*)`, 'i');
const LAST_SEMICOLON = /;(?:\s|;|--[^\n']*(?:\n|$))*$/;

/**
 * A query can still run code on the cluster: by reflection, by a function whose name is put together from text, or by
 * a script after USING. These are looked for inside quotes and comments too, so that neither can hide one.
 */
const RUNS_CODE =
  /(?<![a-z_])(?:(?:try_)?reflect|java_method|identifier)[`\s]*(?:\(|--|\/\*)|(?<![a-z_])using\s*(?:r?['"]|--|\/\*|[:?])/i;

/** The user's SQL in a form that Spark's grammar accepts only if it is one query. */
export function asReadOnlyQuery(text: string): string {
  const word = FIRST_WORD.exec(text)?.[1].toUpperCase() ?? '';
  if (!['SELECT', 'WITH', 'VALUES', 'FROM', 'TABLE'].includes(word)) throw new UserError('sql.notQuery');
  if (RUNS_CODE.test(text)) throw new UserError('spark.runsCode');
  return `SELECT * FROM (${text.replace(LAST_SEMICOLON, '')}\n)`;
}

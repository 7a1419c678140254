import * as z from 'zod';
import { analysisSchema, sqlSchema, type Question } from '../api/analysis';
import { targetSchema, type Target } from '../api/dataset';
import { UserError } from '../api/errors';
import { message, type Message } from '../i18n/message';

const FORMAT = 'loanlens-analysis';
const VERSION = 1;

export interface AnalysisFile {
  name?: string;
  /** So that next month's outcomes are read as this month's were. */
  target?: Target;
  question: Exclude<Question, { kind: 'study' }>;
}

const heading = {
  format: z.literal(FORMAT).optional(),
  version: z.literal(VERSION).optional(),
  name: z.string().max(200).optional(),
  target: targetSchema.optional(),
};
const builtSchema = analysisSchema.extend(heading);
const querySchema = z.strictObject({ ...heading, sql: sqlSchema });

export function analysisFileText({ name, target, question }: AnalysisFile): string {
  const parts = Object.entries(question.kind === 'sql' ? { sql: question.sql } : question.analysis);
  const used = parts.filter(([key, value]) =>
    Array.isArray(value) ? value.length > 0 : key !== 'chart' || value !== 'auto',
  );
  return `${JSON.stringify({ format: FORMAT, version: VERSION, name, ...Object.fromEntries(used), target }, null, 2)}\n`;
}

function explain(issue: z.core.$ZodIssue): Message {
  switch (issue.code) {
    case 'unrecognized_keys':
      return message('analysisFile.unknownKey', { keys: issue.keys });
    case 'invalid_value':
      return message('analysisFile.oneOf', { choices: issue.values.map(String) });
    case 'invalid_type':
      return message('analysisFile.wrongType', { expected: issue.expected });
    case 'too_big':
      return message('analysisFile.tooBig', { most: Number(issue.maximum) });
    case 'too_small':
      return message('analysisFile.tooSmall', { least: String(issue.minimum) });
    default:
      return 'options' in issue && Array.isArray(issue.options)
        ? message('analysisFile.oneOf', { choices: issue.options.filter(Boolean).map(String) })
        : message('analysisFile.notAllowed');
  }
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const at = /position (\d+)/.exec((error as Error).message)?.[1];
    if (at === undefined) throw new UserError('analysisFile.notJson', { path });
    throw new UserError('analysisFile.notJsonAt', { path, line: text.slice(0, Number(at)).split('\n').length });
  }
}

/** An unknown key is refused, since a misspelt `filters` would otherwise be passed over in silence. */
export function parseAnalysisFile(text: string, path: string): AnalysisFile {
  const json = parseJson(text.replace(/^\ufeff/, ''), path);
  const isObject = typeof json === 'object' && json !== null && !Array.isArray(json);
  if (!isObject || ('format' in json && json.format !== FORMAT)) throw new UserError('analysisFile.foreign', { path });
  if ('version' in json && typeof json.version === 'number' && json.version > VERSION) {
    throw new UserError('analysisFile.newer', { path, found: json.version, known: VERSION });
  }
  const parsed = ('sql' in json ? querySchema : builtSchema).safeParse(json);
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const place = z.core.toDotPath(issue.path) || message('analysisFile.top');
    throw new UserError('analysisFile.invalid', { path, place, problem: explain(issue) });
  }
  const { format: _format, version: _version, name, target, ...rest } = parsed.data;
  return {
    name,
    target,
    question: 'sql' in rest ? { kind: 'sql', sql: rest.sql } : { kind: 'analysis', analysis: rest },
  };
}

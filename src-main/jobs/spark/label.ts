import { isNumeric, storedField } from '../../analysis/field';
import type { Dataset, Target } from '../../api/dataset';
import { parseBoolean } from '../../api/values/words';
import { sparkDialect } from '../../spark/dialect';

/** 1 for a default, 0 for a good loan, and NULL where the outcome is neither. */
export function labelSql(dataset: Dataset, { column, bad, good }: Target): string {
  const field = storedField(dataset, column, sparkDialect);
  const literals = (texts: string[]): string[] =>
    isNumeric(field)
      ? texts
          .map((text) => parseBoolean(text) ?? Number.parseFloat(text))
          .filter(Number.isFinite)
          .map(sparkDialect.number)
      : texts.map(sparkDialect.text);
  const among = (texts: string[]): string => `${field.sql} IN (${literals(texts).join(', ') || 'NULL'})`;
  return `CASE WHEN ${among(bad)} THEN 1 WHEN ${among(good)} THEN 0 END`;
}

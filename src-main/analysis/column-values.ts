import { analysisSchema, type Analysis, type AnalysisInput, type Computed, type Group } from '../api/analysis';
import type { AnalysisResult, ColumnValues } from '../api/analysis-result';
import { outputsOf } from '../views/analysis/outputs';
import { columnStatistics } from './column-statistics';
import type { Engine } from './engine';
import { isNumeric } from './field';
import { runAnalysis } from './run';
import { Columns } from './scope';

/** A column of numbers with no more values than this is a set of codes or counts. */
const FEW_VALUES = 15;
const FEW_PERIODS = 4;
const LISTED_VALUES = 300;

const run = (engine: Engine, analysis: AnalysisInput): Promise<AnalysisResult> =>
  runAnalysis(engine, analysisSchema.parse(analysis));

function largestFirst(group: Group): Analysis['order'] {
  return [{ by: outputsOf(analysisSchema.parse({ groups: [group] }))[1].name, direction: 'desc' }];
}

/** The smallest of 1, 2, 5, 10, 20 … that covers the span in at most so many steps. */
function roundStep(span: number, steps: number): number {
  const power = Math.max(-6, Math.min(14, Math.floor(Math.log10(span / steps))));
  return (
    [1, 2, 5].map((digit) => Number(`${digit}e${power}`)).find((step) => step * steps >= span) ?? +`1e${power + 1}`
  );
}

/** Steps across the range, and powers of ten for a column whose values crowd at its low end. */
function roundMarks(min: number, max: number): number[] {
  const step = roundStep(max - min, 10);
  const steps = Array.from({ length: 11 }, (_, place) => +((Math.ceil(min / step) + place) * step).toPrecision(12) + 0);
  const tens = [0, 1].map((below) => +`1e${Math.floor(Math.log10(step)) - below}`).filter((ten) => ten >= 1);
  return [...new Set([...steps, ...tens])]
    .filter((mark) => mark >= min && mark <= max)
    .sort((one, other) => one - other);
}

/** What a column holds, so that the user can pick from it rather than type. */
export async function columnValues(engine: Engine, computed: Computed[], column: string): Promise<ColumnValues> {
  const columns = new Columns(engine.dataset, engine.dialect, computed);
  const field = columns.find(column);
  const { distinct, spread } = await columnStatistics(engine, columns, field);
  if (spread && distinct > FEW_VALUES) {
    const { min, max } = spread;
    return { distinct, values: [], marks: roundMarks(min, max), width: roundStep(max - min, 25) };
  }
  if (field.type === 'date') return { distinct, values: [], marks: [] };
  const group = { column };
  const order = distinct <= FEW_VALUES || field.order ? [] : largestFirst(group);
  const { rows } = await run(engine, { computed, groups: [group], order, limit: LISTED_VALUES });
  const numbers = field.order?.map(({ value }) => value) ?? rows.map(([value]) => value);
  return {
    distinct,
    values: rows.map(([value, count]) => ({ value, count: Number(count) })),
    marks: [...new Set(numbers.filter((value) => typeof value === 'number'))],
  };
}

/** The grouping that suits a column, with the order in which its groups read best. */
export async function fittingGroup(
  engine: Engine,
  computed: Computed[],
  column: string,
): Promise<{ group: Group; order: Analysis['order'] }> {
  const columns = new Columns(engine.dataset, engine.dialect, computed);
  const field = columns.find(column);
  if (field.type === 'date') {
    for (const by of ['year', 'quarter'] as const) {
      const { totalRows } = await run(engine, { computed, groups: [{ column, by }] });
      if (totalRows > FEW_PERIODS) return { group: { column, by }, order: [] };
    }
    return { group: { column, by: 'month' }, order: [] };
  }
  if (!isNumeric(field)) return { group: { column }, order: field.order ? [] : largestFirst({ column }) };
  const { distinct } = await columnStatistics(engine, columns, field);
  return { group: distinct > FEW_VALUES ? { column, by: 'quantiles', count: 10 } : { column }, order: [] };
}

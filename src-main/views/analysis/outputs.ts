import { isBands, isPeriod, type Analysis, type Group, type Measure } from '../../api/analysis';
import { message, type Text } from '../../i18n/message';
import { distinctNames } from './names';

/** A column of a summary. `place` is that of its group or its measure in the analysis. */
export type Output = { name: string; label: Text; place: number } & (
  | { group: Group; part: 'key' | 'from' | 'to' }
  | { measure: Measure; part: 'value' | 'low' | 'high' | 'cumulative' | 'herfindahl' }
);

export const columnOf = (measure: Measure): string | undefined => ('column' in measure ? measure.column : undefined);

/** Groups without a measure are counted. */
export const measuresOf = ({ measures }: Analysis): Measure[] => (measures.length > 0 ? measures : [{ kind: 'count' }]);

function groupOutputs(group: Group, place: number, groups: Group[]): Output[] {
  const { column, by } = group;
  if (isBands(group)) {
    const prefix = groups.filter(isBands).length > 1 ? `${column}_` : '';
    return (['from', 'to'] as const).map((part) => ({ name: prefix + part, label: column, place, group, part }));
  }
  if (!isPeriod(group)) return [{ name: column, label: column, place, group, part: 'key' }];
  const period = by as 'month' | 'quarter' | 'year';
  return [{ name: period, label: message(`output.${period}`, { column }), place, group, part: 'key' }];
}

function measureOutputs(measure: Measure, place: number): Output[] {
  const column = columnOf(measure);
  const output = (name: string, label: Text, part: MeasureOutput['part'] = 'value'): Output => ({
    name,
    label,
    place,
    measure,
    part,
  });
  switch (measure.kind) {
    case 'defaultRate':
      return [
        output('default_rate', message('output.defaultRate')),
        output('default_rate_low', message('output.low'), 'low'),
        output('default_rate_high', message('output.high'), 'high'),
      ];
    case 'weightedDefaultRate':
      return [output('weighted_default_rate', message('output.weightedDefaultRate', { column: measure.column }))];
    case 'concentration':
      return [
        column === undefined
          ? output('share', message('output.share'))
          : output(`share_${column}`, message('output.shareOf', { column })),
        output('cumulative_share', message('output.cumulative'), 'cumulative'),
        output('herfindahl', message('output.herfindahl'), 'herfindahl'),
      ];
    default:
      return column === undefined
        ? [output(measure.kind, message(`output.${measure.kind}`))]
        : [output(`${measure.kind}_${column}`, message(`output.${measure.kind}`, { column }))];
  }
}

/** The columns of a summary, in order: the groups, then the measures. */
export function outputsOf(analysis: Analysis): Output[] {
  const outputs = [...analysis.groups.flatMap(groupOutputs), ...measuresOf(analysis).flatMap(measureOutputs)];
  const names = distinctNames(outputs.map(({ name }) => name));
  return outputs.map((output, place) => ({ ...output, name: names[place] }));
}

export type MeasureOutput = Extract<Output, { measure: Measure }>;

/** The measures that a chart can draw. */
export const plottableOutputs = (analysis: Analysis): MeasureOutput[] =>
  outputsOf(analysis).filter((output): output is MeasureOutput => 'measure' in output && output.part === 'value');

/** The one that the user chose, or else the first that says more than a group's size. */
export function plottedOutput(analysis: Analysis): MeasureOutput {
  const outputs = plottableOutputs(analysis);
  return (
    outputs.find(({ name }) => name === analysis.plot) ??
    outputs.find(({ measure }) => measure.kind !== 'count' && measure.kind !== 'share') ??
    outputs[0]
  );
}

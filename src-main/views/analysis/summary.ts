import type { Analysis, Measure } from '../../api/analysis';
import type { AnalysisResult } from '../../api/analysis-result';
import type { Cell } from '../../api/dataset';
import { message, type Text } from '../../i18n/message';
import type { NumberFormat } from '../../i18n/numbers';
import { groupLabel, type GroupValue } from './groups';
import { outputsOf, plottedOutput, type MeasureOutput, type Output } from './outputs';

/** Under this many known outcomes, a default rate is mostly chance. */
export const SMALL_GROUP = 30;

export const isRate = ({ kind }: Measure): boolean => kind === 'defaultRate' || kind === 'weightedDefaultRate';

export function formatOf({ measure, part }: MeasureOutput): NumberFormat {
  if (part === 'herfindahl') return 'fixed3';
  if (isRate(measure) || measure.kind === 'share' || measure.kind === 'concentration') return 'percent';
  return 'column' in measure ? 'number' : 'integer';
}

/** For a figure that stands alone, where the cents of a large sum are only noise. */
export const headlineFormat = (value: number, format: NumberFormat = 'number'): NumberFormat =>
  format === 'number' && Math.abs(value) >= 1e5 ? 'integer' : format;

/** A summary's result, read by group and by measure rather than by place. */
export class Summary {
  readonly outputs: Output[];
  readonly plotted: MeasureOutput;

  constructor(
    readonly analysis: Analysis,
    readonly result: AnalysisResult,
  ) {
    this.outputs = outputsOf(analysis);
    this.plotted = plottedOutput(analysis);
  }

  get measures(): MeasureOutput[] {
    return this.outputs.filter((output) => 'measure' in output);
  }

  private groupPlaces(grouping: number): number[] {
    return this.outputs.flatMap((output, place) => ('group' in output && output.place === grouping ? [place] : []));
  }

  groupTitle(grouping: number): Text {
    return this.outputs[this.groupPlaces(grouping)[0]].label;
  }

  groupsOf(row: number): GroupValue[] {
    return this.analysis.groups.map((group, grouping) => {
      const places = this.groupPlaces(grouping);
      const cells = places.map((place) => this.result.rows[row][place]);
      return { group, type: this.result.columns[places[0]].type, cells };
    });
  }

  /** A row's name in a sentence. A bare number or band says little, so its column is named too. */
  labelOf(row: number): Text {
    const [first, second] = this.groupsOf(row).map((value): Text => {
      const isWord = typeof value.cells[0] === 'string' || value.group.by === 'year';
      return isWord && value.cells[0] !== null
        ? groupLabel(value)
        : message('analysis.named', { column: value.group.column, value: groupLabel(value) });
    });
    return second === undefined ? first : message('analysis.pair', { first, second });
  }

  cell(row: number, { place, part }: MeasureOutput, wanted = part): Cell {
    const column = this.outputs.findIndex(
      (output) => 'measure' in output && output.place === place && output.part === wanted,
    );
    return this.result.rows[row]?.[column] ?? null;
  }

  /** NaN where there is none. */
  number(row: number, output: MeasureOutput, part = output.part): number {
    const cell = this.cell(row, output, part);
    return typeof cell === 'number' ? cell : NaN;
  }
}

import { isBands, isPeriod, type Analysis } from '../../api/analysis';
import type { AnalysisResult } from '../../api/analysis-result';
import type { Dataset } from '../../api/dataset';
import type { Block } from '../../api/view';
import { message, type Message } from '../../i18n/message';
import { formatNumber } from '../../i18n/numbers';
import { describeFilter } from './describe';
import { formatOf, headlineFormat, isRate, SMALL_GROUP, type Summary } from './summary';

const TOP_GROUPS = 3;

export const lead = (text: Message): Block => ({ kind: 'sentence', tone: 'lead', text });
export const note = (text: Message): Block => ({ kind: 'sentence', tone: 'note', text });

export function filterNotes({ filters }: Analysis, { loans }: AnalysisResult, dataset: Dataset): Block[] {
  if (loans === dataset.rows && filters.every(({ op }) => op === 'present')) return [];
  const tests = filters.map(describeFilter).reduce((first, second) => message('filter.and', { first, second }));
  return [note(message('analysis.filtered', { tests, loans, all: dataset.rows }))];
}

function totalsLead({ result, measures }: Summary, amount: number): Message {
  const { loans, outcomes } = result;
  const column = measures.map(({ measure }) => (measure.kind === 'sum' ? measure.column : undefined)).find(Boolean);
  const size =
    column && !Number.isNaN(amount)
      ? message('analysis.lead.loansAndSum', { loans, column, amount: formatNumber(amount, headlineFormat(amount)) })
      : message('analysis.lead.loans', { loans });
  if (!outcomes?.labelled) return size;
  return message(outcomes.labelled < loans ? 'analysis.lead.withKnownRate' : 'analysis.lead.withRate', {
    size,
    labelled: outcomes.labelled,
    defaulted: outcomes.defaulted,
    rate: outcomes.defaulted / outcomes.labelled,
  });
}

function concentrationLead(summary: Summary, ranked: number[]): Message {
  const { plotted } = summary;
  const index = summary.number(0, plotted, 'herfindahl');
  const top = ranked.slice(0, TOP_GROUPS);
  return message('analysis.lead.concentration', {
    group: summary.labelOf(ranked[0]),
    share: summary.number(ranked[0], plotted),
    count: top.length,
    topShare: top.reduce((sum, row) => sum + summary.number(row, plotted), 0),
    index,
    equal: 1 / index,
  });
}

function groupsLead(summary: Summary): Message {
  const { result, plotted } = summary;
  const { kind } = plotted.measure;
  const value = (row: number): number => summary.number(row, plotted);
  const known = result.rows.map((_, row) => row).filter((row) => !Number.isNaN(value(row)));
  const large = isRate(plotted.measure)
    ? known.filter((row) => Number(result.sizes?.[row].labelled) >= SMALL_GROUP)
    : [];
  const ranked = (large.length > 1 ? large : known).toSorted((one, other) => value(other) - value(one));
  const [highest, lowest] = [ranked[0], ranked[ranked.length - 1]];
  const spread = message('analysis.lead.groups', { loans: result.loans, groups: result.unlimitedRows });
  if (ranked.length < 2 || value(highest) === value(lowest)) return spread;

  const amongShown = (sentence: Message): Message =>
    result.rows.length < result.unlimitedRows
      ? message('analysis.lead.amongShown', { shown: result.rows.length, spread, sentence })
      : sentence;
  if (kind === 'concentration') return amongShown(concentrationLead(summary, ranked));
  if (kind === 'count' || kind === 'share') {
    const loans = Number(result.sizes?.[highest].loans);
    const group = summary.labelOf(highest);
    return amongShown(
      message('analysis.lead.largest', { group, loans, share: loans / result.loans, all: result.loans }),
    );
  }
  const [high, low] = [highest, lowest].map((row) =>
    formatNumber(value(row), headlineFormat(value(row), formatOf(plotted))),
  );
  const range = {
    measure: plotted.label,
    highest: summary.labelOf(highest),
    high,
    lowest: summary.labelOf(lowest),
    low,
  };
  return amongShown(
    message(ranked.length < known.length ? 'analysis.lead.rangeOfLarge' : 'analysis.lead.range', {
      ...range,
      least: SMALL_GROUP,
    }),
  );
}

export function summaryLead(summary: Summary): Block {
  if (summary.analysis.groups.length > 0) return lead(groupsLead(summary));
  const sum = summary.measures.find(({ measure }) => measure.kind === 'sum');
  return lead(totalsLead(summary, sum ? summary.number(0, sum) : NaN));
}

/** What a reader needs in order not to misread the figures. */
export function summaryNotes({ analysis, result }: Summary, { target }: Dataset): Block[] {
  const { outcomes, loans, sizes = [] } = result;
  const small = outcomes ? sizes.filter(({ labelled }) => labelled < SMALL_GROUP).length : 0;
  const unlabelled = outcomes ? loans - outcomes.labelled : 0;
  const isPlain = target?.bad.join() === '1';
  return [
    outcomes && target && !isPlain && message('analyse.usingTarget', target),
    unlabelled > 0 && message('analysis.note.unlabelled', { count: unlabelled }),
    small > 0 && analysis.groups.length > 0 && message('analysis.note.small', { count: small, least: SMALL_GROUP }),
    outcomes && analysis.groups.some(isPeriod) && message('analysis.note.young'),
    analysis.groups.some(isBands) && message('analysis.note.bands'),
  ].flatMap((text) => (text ? note(text) : []));
}

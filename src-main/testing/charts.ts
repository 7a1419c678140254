const range = (length, value) => Array.from({ length }, (_, index) => value(index));
const chart = (type, rest) => ({ kind: 'chart', type, x: { title: 'Group' }, y: { title: 'Loans' }, ...rest });
const share = { title: 'Default rate', format: 'percent' };
const unit = (title) => ({ title, format: 'percent', min: 0, max: 1 });
const steps = range(51, (index) => index / 50);

/** A chart of each type, with each of the extras. */
export const CHARTS = {
  bars: chart('bar', {
    categories: ['A', 'B', 'C', 'D'],
    y: share,
    series: [
      {
        label: 'Rate',
        values: [0.05, 0.1, NaN, 0.4],
        low: [0.04, 0.08, NaN, 0.3],
        high: [0.06, 0.13, NaN, 0.55],
        colour: 'risk',
      },
    ],
    markers: [{ axis: 'y', at: 0.2, label: 'All loans' }],
  }),
  longLabels: chart('bar', {
    categories: [
      '金融业',
      '信息传输、软件和信息技术服务业',
      'A very long name of a column that ends in MODE',
      '<b>&',
      'Other',
    ],
    series: [{ label: 'Loans', values: [48216, 24078, 12000, -3000, 10] }],
  }),
  twoAxes: chart('bar', {
    categories: range(12, (index) => `2018-${index + 1}`),
    y2: share,
    series: [
      { label: 'Amount', values: range(12, (index) => 1e6 + index * 2e5) },
      {
        label: 'Default rate',
        values: range(12, (index) => 0.1 + (index % 4) / 50),
        onSecondAxis: true,
        colour: 'risk',
      },
    ],
  }),
  stacked: chart('horizontalBar', {
    categories: ['Rent', 'Own', 'Mortgage'],
    stacked: true,
    series: range(3, (index) => ({ label: `Grade ${index}`, values: [30, 10 + index, 20] })),
  }),
  histogram: chart('histogram', {
    categories: range(40, (index) => `${index * 1000}–${index * 1000 + 1000}`),
    series: [{ label: 'Loans', values: range(40, (index) => Math.round(index * 900 * Math.exp(-index / 7))) }],
    markers: [{ axis: 'x', at: 11.5, label: 'Cut-off' }],
  }),
  line: chart('line', {
    categories: range(60, String),
    series: [
      {
        label: 'Seen',
        values: range(60, Math.sqrt),
        low: range(60, (i) => Math.sqrt(i) - 1),
        high: range(60, (i) => Math.sqrt(i) + 1),
      },
      { label: 'Expected', values: range(60, (index) => index / 10), style: 'dashed' },
      { label: 'Share', values: range(60, (index) => index / 30), style: 'area' },
    ],
    markers: [{ axis: 'x', at: 20, label: 'Best' }],
  }),
  roc: chart('xy', {
    square: true,
    diagonal: true,
    x: unit('False positive rate'),
    y: unit('True positive rate'),
    series: range(10, (model) => ({
      label: `Model ${model} (AUC 0.8)`,
      x: steps,
      values: steps.map((x) => 1 - (1 - x) ** (1.3 + model * 0.7)),
    })),
  }),
  doughnut: chart('doughnut', {
    categories: ['普通企业', 'Government', 'Listed company'],
    y: share,
    series: [{ label: 'Share', values: [0.6, 0.3, 0.1] }],
  }),
  heatmap: chart('heatmap', {
    categories: ['3 years', '5 years', '7 years'],
    y: { title: 'Grade', format: 'percent' },
    series: range(4, (row) => ({ label: 'ABCD'[row], values: [row / 10, row / 6, row ? 0.2 : NaN], colour: 'risk' })),
  }),
  waterfall: chart('waterfall', {
    categories: ['interest = 18.2', 'work_year = 10+ years', 'class = D'],
    y: { title: 'Log-odds', format: 'fixed2' },
    series: [{ label: 'Effect', values: [0.8, -0.3, 0.4], low: [-1.5, -0.7, -1] }],
    markers: [{ axis: 'y', at: -1.5, label: 'Average applicant' }],
  }),
};

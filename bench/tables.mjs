// Results as Markdown tables, which read well in a terminal and go into docs/performance.md as they are.

function median(values) {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  return sorted.length > 0 ? (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2 : undefined;
}

const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
const seconds = (value) => (value < 1 ? `${figure(value * 1000)} ms` : `${figure(value)} s`);
const megabytes = (value) => (value === undefined ? '–' : `${Math.round(value).toLocaleString('en-US')} MB`);

function markdown(rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

export function comparisonTable(results) {
  const rows = results.flatMap(({ work, against, ourRuns, peerRuns }) =>
    work.map((name, part) => {
      const both = (pick) => [ourRuns, peerRuns].map((runs) => median(runs.map(pick)));
      const [ours, theirs] = both((run) => (run.parts?.[part] ?? run).seconds);
      const aucs = both((run) => run.auc);
      return [
        name,
        against,
        String(ourRuns.length),
        seconds(ours),
        seconds(theirs),
        ours <= theirs / 2 ? `${figure(theirs / ours)}× faster` : `${(ours / theirs).toFixed(2)}× its time`,
        both((run) => run.megabytes)
          .map(megabytes)
          .join(' / '),
        aucs[0] === undefined ? '' : aucs.map((auc) => auc.toFixed(4)).join(' / '),
      ];
    }),
  );
  const header = ['Work', 'Peer', 'Runs', 'LoanLens', 'Peer', 'Ratio', 'Peak memory, ours / peer', 'AUC, ours / peer'];
  return markdown([header, ...rows]);
}

export function growthTable(sizes, small, large) {
  const rows = small.map((step, at) => [
    step.name,
    seconds(step.seconds),
    seconds(large[at].seconds),
    `${(large[at].seconds / step.seconds).toFixed(1)}×`,
    [step, large[at]].map((run) => megabytes(run.megabytes)).join(' / '),
  ]);
  return markdown([['Command', ...sizes, 'Growth', 'Peak memory'], ...rows]);
}

export function stepsTable(size, steps) {
  const rows = steps.map((step) => [step.name, seconds(step.seconds), megabytes(step.megabytes)]);
  return markdown([['Command', size, 'Peak memory'], ...rows]);
}

import { RandomForestClassifier } from 'ml-random-forest';
import { expect, test } from 'vitest';
import { allRows } from '../../features/distribution';
import { riskyTable } from '../../testing/tree-tables';
import { predictEnsemble } from '../trees/predict';
import { convertTree } from './convert';

test("a converted tree gives the library's own share of defaults, also for new rows and missing values", () => {
  const { features, labels } = riskyTable(1200);
  const fills = [0, 1.5, 0, 2, 0];
  const cells = Array.from(allRows(1200), (row) =>
    features.columns.map(({ values }, at) => (Number.isNaN(values[row]) ? fills[at] : values[row])),
  );
  const sample = { cells: cells.slice(0, 200), labels: [...labels.slice(0, 200)], fills, categories: [0, 0, 8, 0, 0] };
  const library = new RandomForestClassifier({
    nEstimators: 1,
    replacement: false,
    useSampleBagging: false,
    treeOptions: { maxDepth: 10, gainThreshold: 1e-4 },
  });
  library.train(sample.cells, sample.labels);
  const [{ root }, columns] = [library.estimators[0], library.indexes[0]];

  const { tree } = convertTree(root, columns, sample);
  expect(tree.rule.some(Array.isArray)).toBe(true);
  expect([...predictEnsemble({ base: 0, scale: 1, trees: [tree] }, features, allRows(1200))]).toEqual(
    cells.map((row) => expect.closeTo(root.classify(columns.map((at) => row[at])).getRow(0)[1] ?? 0, 12)),
  );
});

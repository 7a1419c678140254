import { expect, test } from 'vitest';
import { runAnalysis } from '../../analysis/run';
import { analysisSchema } from '../../api/analysis';
import { viewSchema } from '../../api/view';
import { awkwardBook, storeBook } from '../../testing/analysis-book';
import { analysisCase, checkRandomAnalyses, expectSameRows, rowsOf } from '../../testing/analysis-property';
import { testContext } from '../../testing/fixtures';
import { engineFor } from '../engine';
import { answerOf, resultTable } from './ask';

const RUNS = Number(process.env.LOANLENS_FUZZ_RUNS ?? 300);
const book = awkwardBook();

async function open() {
  const context = testContext();
  return { context, engine: await engineFor(context, storeBook(context, book)) };
}

test('random analyses in SQL equal a naive evaluation', { timeout: 0 }, async () => {
  const { engine } = await open();
  await checkRandomAnalyses({ ...engine, frame: undefined }, book, RUNS);
});

test('so do those gathered in memory', { timeout: 0 }, async () => {
  const { engine } = await open();
  let gathered = 0;
  const query = (sql) => ((gathered += Number(sql.includes('AS (VALUES'))), engine.query(sql));
  await checkRandomAnalyses({ ...engine, query }, book, RUNS);
  expect(gathered).toBeGreaterThan(RUNS / 4);
});

test('the SQL shown gives the same result in the SQL editor, and every result makes a sound view', async () => {
  const { context, engine } = await open();
  for (let seed = 1; seed <= 80; seed++) {
    const { analysis, expected } = analysisCase(book, seed);
    const { sql, view, totalRows } = await answerOf(context, engine, { kind: 'analysis', analysis });
    expectSameRows(await rowsOf(await resultTable(context, engine, { kind: 'sql', sql })), expected, sql);
    expect(totalRows).toBe(expected.length);
    expect(viewSchema.parse(JSON.parse(JSON.stringify(view))).blocks[0].tone).toBe('lead');
  }
});

test('a click on any group leads to exactly its loans', async () => {
  const { context, engine } = await open();
  let clicks = 0;
  for (let seed = 1; seed <= 80; seed++) {
    const { analysis } = analysisCase(book, seed);
    const { links = [] } = await answerOf(context, engine, { kind: 'analysis', analysis });
    const { sizes } = await runAnalysis(engine, analysis);
    for (const row of [0, links.length >> 1, links.length - 1].filter((place) => links[place])) {
      const filters = [...analysis.filters, ...links[row].filters];
      const { loans } = await runAnalysis(engine, analysisSchema.parse({ computed: analysis.computed, filters }));
      expect(loans, JSON.stringify(filters)).toBe(sizes[row].loans);
      clicks++;
    }
  }
  expect(clicks).toBeGreaterThan(100);
});

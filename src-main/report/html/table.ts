import type { TableBlock } from '../../api/view';
import type { Language } from '../../i18n/entry';
import { formatNumber } from '../../i18n/numbers';
import { translate } from '../../i18n/translate';
import { cutNote } from '../../views/report/blocks';
import { displayWidth } from '../../views/text-width';
import { element, textElement } from './element';

/** Characters across the page, counting the gaps between columns. */
const PAGE_COLUMNS = 112;
const GAP = 2.5;
/** Longer text wraps. */
const LONGEST_UNBROKEN = 18;
const LONGEST_NUMBER = 26;
const FEWEST_ROWS_TO_FOLD = 16;

interface Column {
  heading: string;
  cells: string[];
  numeric: boolean;
  /** The width of the cells, were none wrapped. */
  natural: number;
  /** The width below which it cannot be squeezed. */
  least: number;
}

const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, displayWidth(text)), 0);

function columnsOf({ columns, rows }: TableBlock, language: Language): Column[] {
  return columns.map(({ label, format }, index) => {
    const heading = translate(label, language);
    const cells = rows.map(({ [index]: cell = null }) => {
      if (cell === null) return '–';
      return typeof cell === 'number' ? formatNumber(cell, format ?? 'plain') : translate(cell, language);
    });
    const natural = widest(cells);
    const word = Math.min(LONGEST_UNBROKEN, widest(heading.split(/\s/)));
    const least = Math.max(word, Math.min(natural, format ? LONGEST_NUMBER : LONGEST_UNBROKEN)) + GAP;
    return { heading, cells, numeric: format !== undefined, natural, least };
  });
}

/** A table wider than the page becomes several, each led by the first column. */
function pageWide([first, ...rest]: Column[]): Column[][] {
  const groups = [[first]];
  for (const column of rest) {
    const group = groups.at(-1)!;
    const width = group.reduce((sum, { least }) => sum + least, column.least);
    if (width > PAGE_COLUMNS && group.length > 1) groups.push([first, column]);
    else group.push(column);
  }
  return groups;
}

function grid(columns: Column[]): string {
  const classes = ({ numeric }: Column, wraps: boolean): string =>
    [numeric && 'number', wraps && 'wraps'].filter(Boolean).join(' ');
  const headings = columns.map((column) => {
    const longWord = widest(column.heading.split(/\s/)) > LONGEST_UNBROKEN;
    return textElement('th', column.heading, { scope: 'col', class: classes(column, longWord) });
  });
  const cell = (column: Column, row: number): string => {
    const wraps = column.natural > (column.numeric ? LONGEST_NUMBER : LONGEST_UNBROKEN);
    return textElement('td', column.cells[row], { class: classes(column, wraps) });
  };
  const rows = columns[0].cells.map((_, row) =>
    element(
      'tr',
      columns.map((column) => cell(column, row)),
    ),
  );
  const width = columns.reduce((sum, { natural, least }) => sum + Math.max(natural + GAP, least), 0);
  // A long, narrow table is printed in two columns.
  const folds = width <= PAGE_COLUMNS / 2 + 4 && rows.length >= FEWEST_ROWS_TO_FOLD;
  const table = element('table', [element('thead', [element('tr', headings)]), element('tbody', rows)]);
  return element('div', [table], { class: `table ${folds ? 'folded' : rows.length <= 12 ? 'short' : ''}`.trim() });
}

export function tableHtml(table: TableBlock, language: Language): string {
  const note = table.rows.length === 0 ? ({ key: 'report.noRows' } as const) : cutNote(table);
  return [
    table.title ? textElement('h3', translate(table.title, language)) : '',
    ...(table.columns.length > 0 ? pageWide(columnsOf(table, language)).map(grid) : []),
    note ? textElement('p', translate(note, language), { class: 'note' }) : '',
  ].join('');
}

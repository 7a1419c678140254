import type { ColumnType } from '../api/dataset';
import type { Reading } from '../api/spark-source';
import { finite, sparkDialect } from './dialect';

interface Reader {
  type: ColumnType;
  /** What a text must look like, for a reading from text. JavaScript and Java read it alike. */
  pattern?: string;
  /** The cell as a workspace would hold it, or NULL. */
  sql(value: string): string;
}

const { text } = sparkDialect;

/** Leading zeros, or more digits than a double holds, mark a code rather than a number. */
const WHOLE = '(?:0|[1-9][0-9]{0,14})';
const FRACTION = '(?:[.][0-9]*)?';
const TIME = '(?:[ T][0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:[.][0-9]+)?)?Z?)?';
const DAY_AND_MONTH = `[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{4}${TIME}`;
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const MONTH = `(?:${MONTHS.join('|')})`;

const double = (value: string): string => finite(`try_cast(${value} AS DOUBLE)`);
const isoText = (time: string): string => `replace(CAST(try_cast(${time} AS TIMESTAMP) AS STRING), ' 00:00:00', '')`;

function reordered(value: string, order: string): string {
  return isoText(`regexp_replace(${value}, '^([0-9]+)[-/.]([0-9]+)[-/.]([0-9]+)', ${text(order)})`);
}

/** `Mar-1995`, `Mar-95`, and `4-Nov`, which is what Excel makes of November 2004. */
function firstOfMonth(value: string): string {
  const written = `try_cast(regexp_substr(${value}, '[0-9]+') AS INT)`;
  const year = `${written} + CASE WHEN ${written} < 50 THEN 2000 WHEN ${written} < 100 THEN 1900 ELSE 0 END`;
  const month = `find_in_set(regexp_substr(${value}, '[A-Za-z]+'), '${MONTHS.join()}')`;
  return `CAST(try_cast(concat(${year}, '-', ${month}) AS DATE) AS STRING)`;
}

/** Those from text come in the order in which they are tried. */
export const READERS: Record<Reading, Reader> = {
  integer: { type: 'integer', sql: (value) => `try_cast(${value} AS BIGINT)` },
  // By way of its shortest digits, so that a float of 0.1 does not become 0.10000000149.
  float: { type: 'number', sql: (value) => double(`CAST(${value} AS STRING)`) },
  number: { type: 'number', sql: double },
  boolean: { type: 'boolean', sql: (value) => `CAST(${value} AS INT)` },
  date: { type: 'date', sql: (value) => `CAST(${value} AS STRING)` },
  timestamp: { type: 'date', sql: isoText },
  text: { type: 'text', sql: (value) => `nullif(CAST(${value} AS STRING), '')` },
  other: { type: 'text', sql: (value) => `CAST(${value} AS STRING)` },

  integerText: {
    type: 'integer',
    pattern: `[+-]?${WHOLE}(?:[.]0*)?`,
    sql: (value) => `try_cast(try_cast(${value} AS DOUBLE) AS BIGINT)`,
  },
  numberText: {
    type: 'number',
    pattern: `[+-]?(?:${WHOLE}${FRACTION}|[.][0-9]+)(?:[eE][+-]?[0-9]{1,3})?`,
    sql: double,
  },
  moneyText: {
    type: 'number',
    pattern: `-?[$€£¥]?(?:${WHOLE}|[1-9][0-9]{0,2}(?:,[0-9]{3})+)${FRACTION} ?%?`,
    sql: (value) => double(`translate(${value}, ${text('$€£¥,% ')}, '')`),
  },
  decimalCommaText: {
    type: 'number',
    pattern: `-?(?:${WHOLE}|[1-9][0-9]{0,2}(?:[.][0-9]{3})+)(?:,[0-9]+)?(?: ?[%€])?`,
    sql: (value) => double(`translate(${value}, ',.%€ ', '.')`),
  },
  booleanText: {
    type: 'boolean',
    pattern: 'true|false|True|False|TRUE|FALSE',
    sql: (value) => `CASE lower(${value}) WHEN 'true' THEN 1 WHEN 'false' THEN 0 END`,
  },
  ymdText: {
    type: 'date',
    pattern: `[0-9]{4}[-/][0-9]{1,2}[-/][0-9]{1,2}${TIME}`,
    sql: (value) => isoText(`replace(${value}, '/', '-')`),
  },
  dmyText: { type: 'date', pattern: DAY_AND_MONTH, sql: (value) => reordered(value, '$3-$2-$1') },
  mdyText: { type: 'date', pattern: DAY_AND_MONTH, sql: (value) => reordered(value, '$3-$1-$2') },
  monthText: { type: 'date', pattern: `${MONTH}-(?:[0-9]{2}){1,2}|[0-9]{1,2}-${MONTH}`, sql: firstOfMonth },
};

import type { Cell, ColumnType } from '../../api/dataset';
import type { TableStream } from '../../api/table-stream';
import type { NumberFormat } from '../../i18n/numbers';
import { displayWidth } from '../../views/text-width';
import { escapeMarkup } from '../markup';
import { outwardValue } from './cells';
import { SPREADSHEET_NAMESPACE, styleIndex, XML_DECLARATION, type Style } from './xlsx-parts';

export interface Sheet extends Omit<TableStream, 'columns'> {
  name: string;
  /** Lines above the table; the first is its title. */
  heading?: string[];
  columns: {
    name: string;
    type: ColumnType;
    /** How numbers are shown, for the column or row by row. The cells keep full precision. */
    format?: NumberFormat | NumberFormat[];
    /** Sentences, which wrap in a wide column. */
    prose?: boolean;
  }[];
}

const LONGEST_TEXT = 32_767;
/** Excel keeps 15 digits, and would change the end of a longer id. */
const LARGEST_EXACT_INTEGER = 999_999_999_999_999;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)Z?)?$/;
const DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
/** Before this, Excel's calendar is a day out, and before 1900 it has none. */
const FIRST_DATE = Date.UTC(1900, 2, 1);
/** What XML cannot hold, and text that Excel would take for its own escape. */
const NEEDS_ESCAPE = /[^\t\n -\ufffd]|_(?=x[\da-f]{4}_)/gi;

function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

const styled = (style?: Style): string => (style ? ` s="${styleIndex(style)}"` : '');

function textCell(place: string, text: string, style?: Style): string {
  const fitted = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;
  const escaped = escapeMarkup(fitted).replace(
    NEEDS_ESCAPE,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  const space = /^\s|\s$|\n/.test(fitted) ? ' xml:space="preserve"' : '';
  return `<c r="${place}"${styled(style)} t="inlineStr"><is><t${space}>${escaped}</t></is></c>`;
}

const numberCell = (place: string, value: number, style?: Style): string =>
  `<c r="${place}"${styled(style)}><v>${value}</v></c>`;

function dateCell(place: string, text: string): string {
  const [, day, time] = ISO_DATE.exec(text) ?? [];
  const moment = Date.parse(`${day}T${time ?? '00:00'}Z`);
  if (!(moment >= FIRST_DATE)) return textCell(place, text);
  return numberCell(place, (moment - DAY_ZERO) / DAY, time ? 'dateTime' : 'date');
}

/** The XML of one worksheet, a piece at a time. */
export class SheetXml {
  rows = 0;
  private readonly letters: string[];
  private readonly headerRow: number;

  constructor(private readonly sheet: Sheet) {
    this.letters = sheet.columns.map((_, index) => columnLetters(index));
    this.headerRow = sheet.heading?.length ? sheet.heading.length + 2 : 1;
  }

  /** Everything up to the first row of data. The columns are made wide enough for `sample`. */
  open(sample: Cell[][]): string {
    const { columns, heading = [] } = this.sheet;
    const widths = columns.map(({ name, prose }, index) => {
      const cells = sample.map((row) => row[index] ?? '');
      const widest = Math.max(
        displayWidth(name),
        ...cells.map((cell) => (typeof cell === 'number' ? Math.min(16, String(cell).length + 2) : displayWidth(cell))),
      );
      const width = Math.min(prose ? 100 : 60, Math.max(8, widest + 2));
      return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
    });
    const above = heading.map(
      (line, index) => `<row r="${index + 1}">${textCell(`A${index + 1}`, line, index ? undefined : 'title')}</row>`,
    );
    this.rows = this.headerRow;
    const header = columns.map(({ name, type }, index) =>
      textCell(
        this.letters[index] + this.rows,
        name,
        type === 'integer' || type === 'number' ? 'headerRight' : 'header',
      ),
    );
    return (
      `${XML_DECLARATION}<worksheet xmlns="${SPREADSHEET_NAMESPACE}"><sheetViews><sheetView workbookViewId="0">` +
      `<pane ySplit="${this.rows}" topLeftCell="A${this.rows + 1}" activePane="bottomLeft" state="frozen"/>` +
      `</sheetView></sheetViews>${widths.length ? `<cols>${widths.join('')}</cols>` : ''}` +
      `<sheetData>${above.join('')}<row r="${this.rows}">${header.join('')}</row>`
    );
  }

  row(cells: Cell[]): string {
    let xml = `<row r="${++this.rows}">`;
    this.sheet.columns.forEach(({ type, format, prose }, index) => {
      const place = this.letters[index] + this.rows;
      const value = outwardValue(cells[index], type);
      if (value === null) return;
      if (typeof value === 'boolean') xml += `<c r="${place}" t="b"><v>${Number(value)}</v></c>`;
      else if (typeof value === 'string')
        xml += type === 'date' ? dateCell(place, value) : textCell(place, value, prose ? 'prose' : undefined);
      else if (type === 'integer' && Math.abs(value) > LARGEST_EXACT_INTEGER) xml += textCell(place, String(value));
      else {
        const chosen = Array.isArray(format) ? format[this.rows - this.headerRow - 1] : format;
        xml += numberCell(place, value, numberStyle(value, chosen));
      }
    });
    return `${xml}</row>`;
  }

  close(): string {
    return '</sheetData></worksheet>';
  }
}

function numberStyle(value: number, format: NumberFormat | undefined): Style | undefined {
  if (format === 'number') return Number.isInteger(value) ? 'integer' : Math.abs(value) >= 10 ? 'fixed2' : undefined;
  if (format && format !== 'plain') return format;
  // Excel's General format would show a 12-digit id as 1.23E+11.
  return Number.isInteger(value) && Math.abs(value) >= 1e11 ? 'digits' : undefined;
}

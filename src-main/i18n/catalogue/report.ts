import type { Catalogue } from '../entry';

export const report = {
  'chart.label': { en: 'Chart of {y} by {x}', zh: '图表：按{x}显示{y}' },
  'export.tooManyColumns': {
    en: 'This table has {columns} columns, and an Excel sheet holds {limit}. Save it as CSV instead.',
    zh: '此表有 {columns} 列，而 Excel 工作表最多容纳 {limit} 列。请改存为 CSV。',
  },
} satisfies Catalogue;

import type { Catalogue } from '../entry';

export const analysis = {
  'sql.notQuery': {
    en: 'Only a query that reads the data can run here. Start it with SELECT or WITH; writing, ATTACH, PRAGMA and extensions are not allowed.',
    zh: '此处只能运行读取数据的查询。请以 SELECT 或 WITH 开头；不允许写入、ATTACH、PRAGMA 和扩展。',
  },
  'sql.oneStatement': { en: 'Run one query at a time.', zh: '一次只能运行一条查询。' },
  'sql.noColumn': {
    en: 'There is no column “{column}”. Put a name with spaces in "double quotes", and text in \'single quotes\'.',
    zh: '没有“{column}”列。含空格的列名请用双引号，文本请用单引号。',
  },
  'sql.noTable': {
    en: 'There is no table “{table}”. The dataset is the table “data”.',
    zh: '没有“{table}”表。数据集对应的表名是“data”。',
  },
  'sql.failed': { en: 'The query could not run: {reason}', zh: '查询无法运行：{reason}' },

  'filter.notNumber': {
    en: '“{column}” holds numbers, and “{value}” is not a number.',
    zh: '“{column}”是数值列，而“{value}”不是数值。',
  },
  'filter.notInOrder': {
    en: '“{value}” is not a value of “{column}”, so it has no place in its order. Use one of its values, or a number.',
    zh: '“{value}”不是“{column}”中的值，无法比较先后。请使用该列中的值或一个数字。',
  },
  'filter.notDate': {
    en: '“{column}” holds dates, and “{value}” is not a date such as 2016-10-01.',
    zh: '“{column}”是日期列，而“{value}”不是形如 2016-10-01 的日期。',
  },
  'filter.textWithNumber': {
    en: '“{column}” holds text, which cannot be over or under a number. Add a computed column with number() first.',
    zh: '“{column}”是文本列，无法与数字比较大小。请先用 number() 添加一个计算列。',
  },
  'filter.notText': {
    en: '“{column}” does not hold text, so it cannot be searched for a part.',
    zh: '“{column}”不是文本列，无法按部分内容查找。',
  },
} satisfies Catalogue;

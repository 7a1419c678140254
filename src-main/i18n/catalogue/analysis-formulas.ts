import type { Catalogue } from '../entry';

export const formulas = {
  'formula.failed': {
    en: 'In the formula for “{name}”, at character {at:plain} (“{near}”): {problem}',
    zh: '“{name}”的公式第 {at:plain} 个字符处（“{near}”）：{problem}',
  },
  'formula.empty': { en: 'Write a formula, such as amount / income.', zh: '请输入公式，例如 amount / income。' },
  'formula.endsEarly': { en: 'The formula ends where a value is still needed.', zh: '公式不完整，此处还需要一个值。' },
  'formula.unclosed': { en: 'This is never closed with {closer}', zh: '缺少与之配对的 {closer}' },
  'formula.unexpected': { en: '“{found}” cannot stand here.', zh: '此处不能出现“{found}”。' },
  'formula.twoNames': {
    en: 'Something is missing before “{found}”. A name with spaces goes in [square brackets].',
    zh: '“{found}”之前缺少内容。含空格的列名请放在 [方括号] 中。',
  },
  'formula.chained': {
    en: 'Compare two things at a time, as in x > 1 and x < 5.',
    zh: '每次只能比较两个值，例如 x > 1 and x < 5。',
  },
  'formula.hugeNumber': { en: 'This number is too large.', zh: '该数字过大。' },
  'formula.tooComplex': { en: 'The formula is too long or nested too deeply.', zh: '公式过长或嵌套过深。' },
  'formula.noColumn': {
    en: 'There is no column “{name}”. Text goes in "quotes".',
    zh: '没有“{name}”列。文本请放在引号中。',
  },
  'formula.noColumnClosest': {
    en: 'There is no column “{name}”. Did you mean “{closest}”?',
    zh: '没有“{name}”列。是否想用“{closest}”？',
  },
  'formula.noFunction': { en: 'There is no function “{name}”.', zh: '没有“{name}”函数。' },
  'formula.noFunctionClosest': {
    en: 'There is no function “{name}”. Did you mean “{closest}”?',
    zh: '没有“{name}”函数。是否想用“{closest}”？',
  },
  'formula.wrongCount': { en: 'Write it as {usage}.', zh: '应写作 {usage}。' },
  'formula.textNotNumber': {
    en: 'This is text, where a number is needed. number(…) takes the number out of a text.',
    zh: '此处需要数值，但这是文本。可用 number(…) 取出文本中的数字。',
  },
  'formula.dateNotNumber': {
    en: 'This is a date, where a number is needed. Try year(…), or subtract another date to get days.',
    zh: '此处需要数值，但这是日期。可用 year(…)，或减去另一个日期得到天数。',
  },
  'formula.needsTest': {
    en: 'A test is needed here, such as amount > 1000.',
    zh: '此处需要一个条件，例如 amount > 1000。',
  },
  'formula.needsText': { en: 'Text is needed here.', zh: '此处需要文本。' },
  'formula.needsDate': {
    en: 'A date is needed here: a date column, or a date in quotes such as "2016-10-01".',
    zh: '此处需要日期：日期列，或形如 "2016-10-01" 的带引号日期。',
  },
  'formula.needsQuoted': { en: 'Write the text to look for in "quotes".', zh: '要查找的文本请放在引号中。' },
  'formula.needsWhole': {
    en: 'Write a whole number from {min} to {max} here.',
    zh: '此处请写 {min} 到 {max} 之间的整数。',
  },
  'formula.notInOrder': {
    en: '“{value}” has no place in the order of that column.',
    zh: '“{value}”不在该列的顺序之中。',
  },

  'formula.help.if': {
    en: 'One value where the test holds, and another where it does not',
    zh: '条件成立时取一个值，否则取另一个值',
  },
  'formula.help.round': { en: 'Round to so many decimals; a half goes away from zero', zh: '四舍五入到指定的小数位数' },
  'formula.help.floor': { en: 'Round down', zh: '向下取整' },
  'formula.help.ceil': { en: 'Round up', zh: '向上取整' },
  'formula.help.abs': { en: 'The size, without the sign', zh: '绝对值' },
  'formula.help.min': { en: 'The smaller of two', zh: '两者中较小的' },
  'formula.help.max': { en: 'The larger of two', zh: '两者中较大的' },
  'formula.help.mod': { en: 'What is left after dividing a by b', zh: 'a 除以 b 的余数' },
  'formula.help.sqrt': { en: 'The square root', zh: '平方根' },
  'formula.help.ln': { en: 'The natural logarithm', zh: '自然对数' },
  'formula.help.exp': { en: 'e to this power', zh: 'e 的幂' },
  'formula.help.year': { en: 'The year of a date', zh: '日期的年份' },
  'formula.help.quarter': { en: 'The quarter of a date, 1 to 4', zh: '日期的季度，1 到 4' },
  'formula.help.month': { en: 'The month of a date, 1 to 12', zh: '日期的月份，1 到 12' },
  'formula.help.day': { en: 'The day of the month', zh: '日期是当月的第几天' },
  'formula.help.months_between': { en: 'Calendar months from one date to another', zh: '两个日期相隔的自然月数' },
  'formula.help.date': { en: 'A fixed date', zh: '固定日期' },
  'formula.help.number': {
    en: 'The number in a text, such as 10 in “10+ years”',
    zh: '文本中的数字，例如“10+ years”中的 10',
  },
  'formula.help.left': { en: 'The first characters of a text', zh: '文本开头的若干字符' },
  'formula.help.length': { en: 'The number of characters', zh: '字符个数' },
  'formula.help.contains': {
    en: 'Whether a text has this part, in any letter case',
    zh: '文本是否包含该内容，不区分大小写',
  },
  'formula.help.starts_with': { en: 'Whether a text starts with this part', zh: '文本是否以该内容开头' },
  'formula.help.is_missing': { en: 'Whether a value is missing', zh: '值是否缺失' },
  'formula.help.if_missing': { en: 'A value, or another where it is missing', zh: '取该值；缺失时取替代值' },
} satisfies Catalogue;

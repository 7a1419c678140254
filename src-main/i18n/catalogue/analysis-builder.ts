import type { Catalogue } from '../entry';

export const builder = {
  'builder.search': { en: 'Search', zh: '搜索' },
  'builder.nothingFound': { en: 'Nothing to choose.', zh: '没有可选项。' },
  'builder.column': { en: 'Column', zh: '列' },
  'builder.suggest': { en: 'Suggestions for: {name}', zh: '{name}的建议值' },
  'builder.remove': { en: 'Remove: {name}', zh: '移除：{name}' },
  'builder.commonValues': {
    en: 'The {shown} most common of {distinct} values. Use “contains” to find others.',
    zh: '共 {distinct} 个值，此处列出最常见的 {shown} 个。可用“包含”查找其他值。',
  },
  'builder.filterOn': { en: 'Filter on {column}', zh: '按 {column} 筛选' },
  'builder.test': { en: 'Test', zh: '条件' },
  'builder.value': { en: 'Value', zh: '值' },
  'builder.values': { en: 'Values', zh: '值' },
  'builder.from': { en: 'From', zh: '从' },
  'builder.to': { en: 'To', zh: '到' },
  'builder.choose': { en: 'Choose…', zh: '请选择…' },
  'builder.addFilter': { en: 'Add a filter', zh: '添加筛选条件' },
} satisfies Catalogue;

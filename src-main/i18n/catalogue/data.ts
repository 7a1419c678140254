import type { Catalogue } from '../entry';

export const data = {
  'data.size': {
    en: '{rows} {rows|row|rows} and {columns} {columns|column|columns}.',
    zh: '共 {rows} 行、{columns} 列。',
  },
  'data.defaulted': {
    en: '{count} defaulted ({share:percent}), according to {column}.',
    zh: '按 {column}，{count} 笔违约（{share:percent}）。',
  },
  'data.unlabelled': { en: '{count} {count|has|have} no outcome yet.', zh: '另有 {count} 笔尚无结果。' },
  'data.noTarget': { en: 'No column is marked as saying which loans defaulted.', zh: '尚未指定表示是否违约的列。' },
  'data.synthetic': {
    en: 'This is a synthetic loan book, made by LoanLens. No real borrower is in it.',
    zh: '这是 LoanLens 生成的合成贷款数据，不含任何真实借款人。',
  },
  'data.view': { en: 'Show', zh: '显示' },
  'data.view.rows': { en: 'Rows', zh: '数据行' },
  'data.view.columns': { en: 'Columns', zh: '列概览' },
  'data.view.notes': { en: 'Notes ({count})', zh: '读取说明（{count}）' },
  'data.warnings': {
    en: 'Reading this file raised {count} {count|warning|warnings}. {first}',
    zh: '读取此文件时有 {count} 条警告。{first}',
  },
  'data.seeNotes': { en: 'See the notes', zh: '查看说明' },
  'data.filter': { en: 'Filter', zh: '筛选' },
  'data.readAgain': { en: 'Change how it is read', zh: '更改读取方式' },
  'data.findColumn': { en: 'Find a column', zh: '查找列' },
  'data.noSuchColumn': { en: 'No column has that in its name.', zh: '没有名称包含该内容的列。' },

  'data.row': { en: 'Row', zh: '行号' },
  'data.matching': { en: '{rows} of {total} rows', zh: '{total} 行中的 {rows} 行' },
  'data.firstOnCluster': { en: 'the first {rows} can be browsed', zh: '可浏览前 {rows} 行' },
  'data.noMatch': { en: 'No row passes these filters.', zh: '没有符合筛选条件的行。' },
  'data.gridHint': {
    en: 'Click a heading to sort. Select cells to copy them.',
    zh: '点击列标题可排序，选中单元格可复制。',
  },
  'data.copiedFirst': {
    en: 'The first {rows} rows were copied. Export the table to get them all.',
    zh: '已复制前 {rows} 行。如需全部数据，请导出表格。',
  },

  'data.card.type': { en: 'Type of {column}', zh: '{column} 的类型' },
  'data.card.role': { en: 'Role of {column}', zh: '{column} 的角色' },
  'data.card.distinct': { en: '{count} {count|value|values}', zh: '{count} 个取值' },
  'data.card.missing': { en: '{share:percent} missing', zh: '缺失 {share:percent}' },
  'data.card.fewMissing': { en: '{count} missing', zh: '缺失 {count} 个' },
  'data.card.complete': { en: 'none missing', zh: '无缺失' },
  'data.card.unique': { en: 'Every value is different.', zh: '每个值都不相同。' },
  'data.card.repeats': {
    en: '{count} {count|row repeats|rows repeat} an earlier id.',
    zh: '有 {count} 行的标识与前面重复。',
  },
  'data.card.manyValues': { en: 'Too many different values to chart.', zh: '取值过多，无法绘图。' },
  'data.card.empty': { en: 'This column is empty.', zh: '此列为空。' },
  'data.card.band': { en: '{from} to under {to}', zh: '{from} 至 {to}（不含）' },
  'data.card.below': { en: 'under {to}', zh: '小于 {to}' },
  'data.card.above': { en: '{from} or more', zh: '{from} 及以上' },
  'data.card.bin': { en: '{bin}: {count} {count|row|rows}', zh: '{bin}：{count} 行' },
  'data.card.binWithRate': {
    en: '{bin}: {count} {count|row|rows}, {rate:percent} defaulted',
    zh: '{bin}：{count} 行，违约率 {rate:percent}',
  },
  'data.card.sentinel': {
    en: '{value:plain} ({count} {count|row|rows}) may stand for “unknown”.',
    zh: '{value:plain}（{count} 行）可能表示“未知”。',
  },
  'data.card.markMissing': { en: 'Mark as missing', zh: '标记为缺失' },
  'data.legend.rows': { en: 'Rows', zh: '行数' },
  'data.legend.rate': { en: 'Default rate', zh: '违约率' },

  'data.target.choose': { en: 'Choose the target', zh: '选择目标列' },
  'data.target.change': { en: 'Change the target', zh: '更改目标列' },
  'data.target.title': { en: 'Which loans defaulted?', zh: '哪些贷款违约了？' },
  'data.target.column': { en: 'The column that says so', zh: '表示是否违约的列' },
  'data.target.pick': { en: 'Choose a column…', zh: '请选择一列…' },
  'data.target.bad': { en: 'Default', zh: '违约' },
  'data.target.good': { en: 'No default', zh: '未违约' },
  'data.target.unknown': { en: 'Leave out', zh: '不纳入' },
  'data.target.hint': {
    en: 'Leave out loans whose outcome is not known yet, such as those still being repaid.',
    zh: '结果尚不明确的贷款（如仍在还款中）请选择“不纳入”。',
  },
  'data.target.needsBoth': {
    en: 'Mark at least one value as default and one as no default.',
    zh: '请至少将一个值标为“违约”，一个值标为“未违约”。',
  },
} satisfies Catalogue;

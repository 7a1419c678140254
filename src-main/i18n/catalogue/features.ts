import type { Catalogue } from '../entry';

export const features = {
  'leftOut.id': { en: 'an id, which says nothing about risk', zh: '标识列，与风险无关' },
  'leftOut.outcome': { en: 'marked as an outcome', zh: '已标记为结果列' },
  'leftOut.ignored': { en: 'marked to be ignored', zh: '已标记为忽略' },
  'leftOut.excluded': { en: 'left out by you', zh: '已由您排除' },
  'leftOut.empty': { en: 'empty in every training row', zh: '所有训练行均为空' },
  'leftOut.constant': { en: 'the same in every training row', zh: '所有训练行的取值相同' },
  'leftOut.unique': { en: 'different in nearly every row, like an id', zh: '几乎每行都不同，类似标识列' },
  'leftOut.freeText': {
    en: 'free text: most of its values are too rare to learn from',
    zh: '自由文本：大多数取值过于罕见，无法学习',
  },
  'leftOut.unselected': { en: 'not among the most important columns', zh: '不在最重要的列之中' },

  'input.number': { en: 'A number', zh: '数值' },
  'input.date': { en: 'A date, counted in days', zh: '日期，按天数计' },
  'input.ordered': {
    en: 'Ordered text, as numbers from “{first}” to “{last}”',
    zh: '有序文本，按“{first}”到“{last}”的顺序转为数值',
  },
  'input.category': { en: '{count} {count|category|categories}', zh: '{count} 个类别' },
  'input.pooledCategory': {
    en: '{count} {count|category|categories}, and {rare} rare {rare|value|values} pooled',
    zh: '{count} 个类别，另有 {rare} 个罕见取值合并为一类',
  },
  'input.withMissing': { en: '{reading}; {missing}', zh: '{reading}；{missing}' },
  'input.missing.kept': {
    en: '{share:percent} missing, which counts as information',
    zh: '{share:percent} 缺失，缺失本身作为信息使用',
  },
  'input.missing.filled': {
    en: '{share:percent} missing, filled with {value}',
    zh: '{share:percent} 缺失，以 {value} 填充',
  },
  'input.missing.skipped': { en: 'rows that lack it are skipped', zh: '跳过缺失该列的行' },

  'preparation.allSkipped': {
    en: 'Skipping rows with missing values leaves none: the last ones lack “{column}”. Fill missing values instead, or leave that column out.',
    zh: '跳过含缺失值的行后已无剩余：最后几行缺少“{column}”。请改为填充缺失值，或排除该列。',
  },
  'preparation.onlyTarget': {
    en: 'There is no column to learn from besides the target.',
    zh: '除目标列外，没有可供学习的列。',
  },
  'preparation.nothingLeft': { en: 'No column is left to learn from: {reasons}.', zh: '没有可供学习的列：{reasons}。' },
  'preparation.reason': { en: '“{column}” ({reason})', zh: '“{column}”（{reason}）' },
  'preparation.missingColumns': {
    en: 'The model needs {count} {count|column|columns} that this data lacks: {columns}.',
    zh: '模型所需的 {count} 列在此数据中不存在：{columns}。',
  },

  'sample.name': { en: 'Sample loan book (synthetic)', zh: '示例贷款数据（合成）' },
  'sample.making': { en: 'Making the sample loan book', zh: '正在生成示例贷款数据' },
  'sample.synthetic': {
    en: 'These loans are synthetic: LoanLens made them up, and no borrower is real.',
    zh: '这些贷款是合成数据：由 LoanLens 生成，不涉及任何真实借款人。',
  },
  'sample.summary': { en: 'Write a synthetic loan book', zh: '生成一份合成贷款数据' },
  'sample.option.rows': { en: 'How many loans (default 10,000)', zh: '贷款笔数（默认 10,000）' },
  'sample.option.seed': {
    en: 'The same seed gives the same loans (default 1)',
    zh: '相同的种子生成相同的贷款（默认 1）',
  },
  'sample.option.truth': {
    en: 'Add the true probability of default as a last column',
    zh: '在最后增加一列真实违约概率',
  },
} satisfies Catalogue;

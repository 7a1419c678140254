import type { Catalogue } from '../entry';

export const scorecard = {
  'scorecard.setting.trend': { en: 'Trend', zh: '趋势' },
  'scorecard.setting.trend.help': {
    en: 'How the default rate may run across the bins of a number.',
    zh: '数值列各分箱的违约率可以怎样变化。',
  },
  'scorecard.setting.maxBins': { en: 'Most bins', zh: '最多分箱数' },
  'scorecard.setting.maxBins.help': {
    en: 'For each column, beside the bins of missing and special values.',
    zh: '每列的分箱数上限，不含缺失值和特殊值的分箱。',
  },
  'scorecard.setting.minShare': { en: 'Smallest bin', zh: '最小分箱占比' },
  'scorecard.setting.minShare.help': {
    en: 'The share of the training rows that a bin must hold.',
    zh: '每个分箱至少应包含的训练行比例。',
  },
  'scorecard.setting.special': { en: 'Special values', zh: '特殊值' },
  'scorecard.setting.special.help': {
    en: 'Numbers that are codes, such as -1, 999. Each gets a bin of its own; obvious ones are found without asking.',
    zh: '表示代码的数字，如 -1, 999。每个值单独成箱；明显的代码会自动识别。',
  },
  'scorecard.setting.minIv': { en: 'Least information value', zh: '最低信息值' },
  'scorecard.setting.minIv.help': {
    en: 'A column with a lower information value gets no points.',
    zh: '信息值低于此数的列不计分。',
  },
  'scorecard.setting.l2': { en: 'L2 penalty', zh: 'L2 惩罚' },
  'scorecard.setting.l2.help': {
    en: 'Higher values draw the coefficients toward zero, which steadies a card made from few loans.',
    zh: '数值越大，系数越向零收缩，样本较少时评分卡更稳定。',
  },
  'scorecard.setting.baseScore': { en: 'Base score', zh: '基准分' },
  'scorecard.setting.baseScore.help': {
    en: 'The score of a borrower at the base odds.',
    zh: '好坏比等于基准值时的分数。',
  },
  'scorecard.setting.baseOdds': { en: 'Base odds', zh: '基准好坏比' },
  'scorecard.setting.baseOdds.help': {
    en: 'Good loans for each bad one at the base score.',
    zh: '基准分处每一笔坏贷款对应的好贷款数。',
  },
  'scorecard.setting.pdo': { en: 'Points to double the odds', zh: '好坏比翻倍分值' },
  'scorecard.setting.pdo.help': {
    en: 'This many more points mean twice the good loans for each bad one.',
    zh: '分数每增加这么多，好坏比翻一倍。',
  },
  'scorecard.trend.auto': { en: 'Monotone, or one clear turn', zh: '单调，或有一个明显拐点' },
  'scorecard.trend.monotone': { en: 'Always monotone', zh: '始终单调' },
  'scorecard.trend.rising': { en: 'Risk rises', zh: '风险递增' },
  'scorecard.trend.falling': { en: 'Risk falls', zh: '风险递减' },
  'scorecard.trend.free': { en: 'Any shape', zh: '不限形状' },
  'scorecard.badSpecial': {
    en: 'The scorecard\'s special values must be numbers separated by commas, but "{text}" is not a number.',
    zh: '评分卡的特殊值必须是用逗号分隔的数字，但“{text}”不是数字。',
  },
} satisfies Catalogue;

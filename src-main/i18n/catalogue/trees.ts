import type { Catalogue } from '../entry';

export const trees = {
  'trees.tooLarge': {
    en: 'This table is too large to grow trees on in memory. Train on a sample, on fewer columns or with fewer leaves.',
    zh: '数据表太大，内存中无法生成决策树。请改用抽样数据，或减少列数、叶子数。',
  },
  'trees.setting.trees': { en: 'Trees', zh: '树的数量' },
  'trees.setting.depth': { en: 'Greatest depth', zh: '最大深度' },
  'trees.setting.depth.help': {
    en: 'The most questions that a tree may ask about one loan.',
    zh: '一棵树对同一笔贷款最多判断几次。',
  },
  'trees.setting.leaves': { en: 'Leaves', zh: '叶子数' },
  'trees.setting.leaves.help': {
    en: 'The most groups that a tree may form. 0 suits it to the size of the data.',
    zh: '一棵树最多分出几组。设为 0 则按数据量自动确定。',
  },
  'trees.setting.minLeaf': { en: 'Fewest rows in a leaf', zh: '叶子最少行数' },
  'trees.setting.minLeaf.help': {
    en: 'Larger groups give steadier estimates. 0 suits it to the size of the data.',
    zh: '每组行数越多，估计越稳定。设为 0 则按数据量自动确定。',
  },
  'trees.setting.smoothing': { en: 'Smoothing', zh: '平滑强度' },
  'trees.setting.smoothing.help': {
    en: 'A split learned from this many rows counts for half, and smaller ones for less. 0 trusts every split fully.',
    zh: '基于这么多行得出的划分只按一半计，行数更少则计得更少。设为 0 则完全采信每次划分。',
  },
  'trees.setting.rowShare': { en: 'Share of rows for each tree', zh: '每棵树的行抽样比例' },
  'trees.setting.columnShare': { en: 'Share of columns for each split', zh: '每次划分的列抽样比例' },

  'tree.title': { en: 'The tree', zh: '决策树图' },
  'tree.notATree': { en: 'Only a decision tree can be drawn as a tree.', zh: '只有决策树模型才能画成树图。' },
  'tree.sentence': {
    en: 'Starting from {column}, the tree sorts the loans into {groups} groups, whose probability of default runs from {lowest:percent} to {highest:percent}.',
    zh: '这棵树从 {column} 开始判断，把贷款分成 {groups} 组，各组的违约概率从 {lowest:percent} 到 {highest:percent} 不等。',
  },
  'tree.sentence.noSplit': {
    en: 'The tree found no question worth asking, so every loan gets the same probability of default.',
    zh: '这棵树没有找到有用的划分，所有贷款的违约概率都相同。',
  },
  'tree.legend': {
    en: 'Each box gives the probability of default and the number of training loans. Red boxes reach the cut-off of {cutOff:percent}.',
    zh: '每个方框给出违约概率和训练集中的贷款笔数。红色表示达到 {cutOff:percent} 的阈值。',
  },
  'tree.showAll': { en: 'Show every branch', zh: '展开全部分支' },
  'tree.showTop': { en: 'Show the first questions', zh: '只看前几层' },
  'tree.start': { en: 'Start', zh: '起点' },
  'tree.root': { en: 'All loans', zh: '全部贷款' },
  'tree.loans': { en: '{rows} {rows|loan|loans}', zh: '{rows} 笔' },
  'tree.details': {
    en: '{rows} training {rows|loan|loans}, with a probability of default of {probability:percent}',
    zh: '训练集中有 {rows} 笔贷款，违约概率 {probability:percent}',
  },
  'tree.split': { en: 'Split “{name}” by {column}', zh: '按 {column} 细分“{name}”' },
  'tree.answer.missing': { en: 'missing', zh: '缺失' },
  'tree.answer.present': { en: 'any value', zh: '有值' },
  'tree.answer.orMissing': { en: '{answer}, or missing', zh: '{answer}，或缺失' },
  'tree.answer.oneOf': { en: '{values}', zh: '{values}' },
  'tree.answer.others': { en: 'rare or new values', zh: '罕见值或新值' },
  'tree.answer.steps': { en: '{first} to {last}', zh: '{first} 至 {last}' },
  'tree.answer.yes': { en: 'yes', zh: '是' },
  'tree.answer.no': { en: 'no', zh: '否' },

  'forest.setting.trees.help': {
    en: 'More trees give steadier scores, and take longer.',
    zh: '树越多，评分越稳定，耗时也越长。',
  },
  'forest.setting.rowShare.help': {
    en: 'Each tree draws this share of the training rows, with replacement.',
    zh: '每棵树按此比例从训练数据中有放回地抽样。',
  },
  'forest.setting.columnShare.help': {
    en: 'Each split chooses among this share of the columns. 0 takes the square root of their number.',
    zh: '每次划分只在这一比例的列中挑选。设为 0 则取列数的平方根。',
  },

  'boosting.setting.trees.help': {
    en: 'The most trees to grow. Early stopping usually needs fewer.',
    zh: '最多生成多少棵树。启用提前停止后通常用不了这么多。',
  },
  'boosting.setting.learningRate': { en: 'Learning rate', zh: '学习率' },
  'boosting.setting.learningRate.help': {
    en: 'How far each tree moves the score. 0 suits it to the size of the data and the number of trees.',
    zh: '每棵树对评分的修正幅度。设为 0 则按数据量和树的数量自动确定。',
  },
  'boosting.setting.earlyStopping': { en: 'Stop early', zh: '提前停止' },
  'boosting.setting.earlyStopping.help': {
    en: 'Stops adding trees once they no longer help on a held-back part of the training rows.',
    zh: '从训练数据中留出一部分做检验，新增的树不再带来改善时即停止。',
  },
  'boosting.setting.l2': { en: 'Penalty on leaves (L2)', zh: '叶子惩罚（L2）' },
  'boosting.setting.l2.help': {
    en: 'Pulls leaves that rest on little evidence toward no effect. 0 suits it to the size of the data.',
    zh: '依据不足的叶子，其影响会被压向零。设为 0 则按数据量自动确定。',
  },
  'boosting.setting.rowShare.help': {
    en: 'Each tree learns from this random share of the training rows. 0 suits it to the size of the data.',
    zh: '每棵树只用按此比例随机抽取的训练数据。设为 0 则按数据量自动确定。',
  },
  'boosting.setting.columnShare.help': {
    en: 'Each split chooses among this random share of the columns. 0 suits it to the size of the data.',
    zh: '每次划分只在按此比例随机抽取的列中挑选。设为 0 则按数据量自动确定。',
  },
  'boosting.setting.monotone': { en: 'Monotone columns', zh: '单调约束' },
  'boosting.setting.monotone.help': {
    en: 'Columns with which risk may only rise (+) or only fall (-), such as “interest:+, income:-”.',
    zh: '指定风险只能随之上升（+）或只能随之下降（-）的列，例如“interest:+, income:-”。',
  },
  'boosting.monotone.unreadable': {
    en: 'The monotone constraint “{text}” has no direction. Write a column, a colon and + or -, such as “interest:+”.',
    zh: '单调约束“{text}”没有写明方向。请写成“列名:+”或“列名:-”，例如“interest:+”。',
  },
  'boosting.monotone.unknown': {
    en: 'A monotone constraint names “{name}”, but the data has no such column.',
    zh: '单调约束中提到了“{name}”，但数据里没有这一列。',
  },
  'boosting.monotone.category': {
    en: '“{name}” holds categories, which have no order, so it cannot have a monotone constraint.',
    zh: '“{name}”是类别列，没有先后顺序，不能设置单调约束。',
  },

  'mljs.tooManyRows': {
    en: 'The ml.js forest takes at most {limit} training rows, and there are {rows}. Its time grows with the square of the rows, so it would either run for hours or see little of the table. Use the random forest instead.',
    zh: 'ml.js 随机森林最多只能用 {limit} 行训练，当前有 {rows} 行。它的耗时随行数的平方增长，要么运行数小时，要么只能用到很少一部分数据。请改用随机森林。',
  },
  'mljs.setting.rowsPerTree': { en: 'Rows for each tree', zh: '每棵树的行数' },
  'mljs.setting.rowsPerTree.help': {
    en: 'The rows from which a tree chooses its splits. Twice the rows take four times as long. This model takes tables of up to {limit} training rows.',
    zh: '每棵树用多少行来选择划分。行数加倍，耗时变为四倍。此模型最多支持 {limit} 行训练数据。',
  },
  'mljs.setting.columnShare': { en: 'Share of columns for each tree', zh: '每棵树的列抽样比例' },
  'mljs.setting.columnShare.help': {
    en: 'Each tree learns from this random share of the columns.',
    zh: '每棵树只用按此比例随机抽取的列。',
  },
} satisfies Catalogue;

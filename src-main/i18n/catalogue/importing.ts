import type { Catalogue } from '../entry';

export const importing = {
  'import.title': { en: 'Reading the file', zh: '正在读取文件' },

  'import.help.dataset': {
    en: 'which dataset, where the workspace holds several',
    zh: '工作区含多个数据集时，指定其中一个',
  },
  'import.help.encoding': {
    en: 'the text encoding, such as utf-8, gbk or windows-1252',
    zh: '文本编码，如 utf-8、gbk 或 windows-1252',
  },
  'import.help.delimiter': {
    en: 'what separates cells: a character, tab or space',
    zh: '单元格分隔符：一个字符、tab 或 space',
  },
  'import.help.decimal': { en: 'the decimal mark', zh: '小数点符号' },
  'import.help.headerRow': { en: 'the line that holds the column names', zh: '列名所在的行' },
  'import.help.sheet': {
    en: 'a workbook’s sheet, by name or number, or a file in an archive',
    zh: '工作表的名称或序号，或压缩包中的文件',
  },
  'import.help.dateOrder': { en: 'how to read dates such as 03/04/2021', zh: '03/04/2021 这类日期的年月日顺序' },
  'import.help.na': { en: 'more values that mean missing', zh: '其他表示缺失的值' },
  'import.help.type': {
    en: 'read a column as integer, number, text, date or boolean; may be repeated',
    zh: '将某列读作 integer、number、text、date 或 boolean；可重复使用',
  },
  'import.badChoice': {
    en: '--{option} cannot be “{value}”. It takes one of {choices}.',
    zh: '--{option} 不能是“{value}”。可选值：{choices}。',
  },
  'import.badType': {
    en: '--type takes COLUMN=TYPE, such as post_code=text, not “{value}”.',
    zh: '--type 的格式为 列名=类型，如 post_code=text，而不是“{value}”。',
  },
  'import.badDelimiter': {
    en: '--delimiter cannot be “{value}”. It takes one ASCII character other than a quote, or tab, or space.',
    zh: '--delimiter 不能是“{value}”。请指定引号以外的一个 ASCII 字符，或 tab、space。',
  },
  'import.optionUnused': {
    en: '--{option} has no effect on {path}: a workspace’s data is already read.',
    zh: '--{option} 对 {path} 无效：工作区中的数据已读取完毕。',
  },
  'import.noDatasets': {
    en: '{path} holds no dataset yet. Add one with loanlens import.',
    zh: '{path} 中还没有数据集。请用 loanlens import 添加。',
  },
  'import.whichDataset': {
    en: '{path} holds several datasets. Choose one with --dataset: {names}.',
    zh: '{path} 含多个数据集。请用 --dataset 选择：{names}。',
  },
  'import.noSuchDataset': {
    en: '{path} has no dataset “{name}”. It holds: {names}.',
    zh: '{path} 中没有数据集“{name}”。现有：{names}。',
  },
} satisfies Catalogue;

import type { Language } from '../i18n/entry';

/** A category's text in each language, how common it is, and what it adds to the log-odds of default. */
export type Label = Record<Language, string> & { weight: number; risk: number };

const labels = (rows: [en: string, zh: string, weight: number, risk: number][]): Label[] =>
  rows.map(([en, zh, weight, risk]) => ({ en, zh, weight, risk }));

export const WORK_TYPES = labels([
  ['Other', '其他', 34, 0.25],
  ['Clerk', '职员', 23, 0],
  ['Worker', '工人', 18, 0.2],
  ['Civil servant', '公务员', 13, -0.5],
  ['Engineer', '工程师', 12, -0.35],
]);

export const EMPLOYER_TYPES = labels([
  ['Private company', '普通企业', 44, 0.1],
  ['Government', '政府机构', 25, -0.15],
  ['Listed company', '上市企业', 11, 0],
  ['School', '幼教与中小学校', 10, -0.05],
  ['Global 500 company', '世界五百强', 6, -0.1],
  ['University', '高等教育机构', 4, -0.2],
]);

export const INDUSTRIES = labels([
  ['Finance', '金融业', 16, -0.1],
  ['Utilities', '电力、热力生产供应业', 11, -0.15],
  ['Public services', '公共服务、社会组织', 10, -0.1],
  ['Hotels and catering', '住宿和餐饮业', 9, 0.3],
  ['Information technology', '信息传输、软件和信息技术服务业', 9, -0.1],
  ['Culture and sport', '文化和体育业', 7, 0.05],
  ['Construction', '建筑业', 7, 0.25],
  ['Real estate', '房地产业', 6, 0.15],
  ['Transport and storage', '交通运输、仓储和邮政业', 6, 0],
  ['Agriculture', '农、林、牧、渔业', 5, 0.1],
  ['Mining', '采矿业', 4, 0.1],
  ['Manufacturing', '制造业', 4, 0],
  ['Wholesale and retail', '批发和零售业', 4, 0.1],
  ['International bodies', '国际组织', 2, -0.2],
]);

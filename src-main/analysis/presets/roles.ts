import type { Column, Dataset } from '../../api/dataset';
import { canPlay, type Casting, type Role } from '../../api/preset';

interface Clues {
  /** What other files call the column, likeliest first. */
  names: string;
  /** Roles that mean the same, whose column is taken. */
  sameAs?: Role[];
  /** Where no name matches, the first column that passes the first of these that any passes. */
  otherwise?: ((column: Column) => boolean)[];
}

const AMOUNT =
  'loan_amnt loan_amount loan_amt 贷款金额 贷款数额 借款金额 放款金额 贷款总额 funded_amnt principal funded_amount ' +
  'loan_original_amount original_amount disbursed_amount disbursement_gross 合同金额 贷款本金 借款本金';
const ID = { names: 'member_id customer_id borrower_id client_id 用户编号 客户编号 用户id 客户id id loan_id 编号' };
const isId = ({ role }: Column): boolean => role === 'id';
const isFeature = ({ role }: Column): boolean => role === 'feature';
const isCategory = (column: Column): boolean => isFeature(column) && column.type === 'text';

const CLUES: Record<Role, Clues> = {
  amount: { names: 'loan 金额 limit_bal 授信额度', sameAs: ['total_loan', 'AMT_CREDIT'] },
  interest: {
    names:
      'int_rate interest_rate loan_int_rate borrower_rate rate_of_interest apr rate 利率 贷款利率 年利率 借款利率 执行利率 年化利率',
  },
  issue_date: {
    names:
      'issue_d issued origination_date loan_date disbursement_date disbursal_date start_date application_date ' +
      'loan_origination_date approval_date listing_creation_date ' +
      '放款日期 发放日期 贷款日期 借款日期 放款时间 申请日期 date 日期',
  },
  segment: {
    names: 'grade class loan_grade rating risk_grade 等级 贷款等级 信用等级 评级 name_education_type education 教育',
    otherwise: [isCategory, isFeature],
  },
  sector: {
    names: 'organization_type purpose loan_purpose loan_intent 用途 贷款用途 addr_state region 地区 省份',
    sameAs: ['industry'],
    otherwise: [isCategory],
  },
  user_id: { ...ID, otherwise: [isId] },
  industry: { names: 'industry_type industry_name sector 行业 所属行业 工作领域 行业类型' },
  employer_type: { names: 'company_type employer_category 公司类型 单位类型 单位性质 雇主类型 所在公司类型' },
  total_loan: { names: `${AMOUNT} amount` },
  year_of_loan: { names: 'term loan_term term_years term_months duration tenor 贷款年限 贷款期限 借款期限 期限 期数' },
  monthly_payment: { names: 'installment instalment monthly_installment emi 月供 月还款额 每月还款 分期付款金额' },
  work_year: {
    names: 'emp_length employment_length person_emp_length work_years years_employed employ 工作年限 工龄 就业年限',
  },
  censor_status: { names: 'verification_status is_inc_v verified 验证状态 审核状态 核验状态 验证情况' },
  SK_ID_CURR: { ...ID, otherwise: [isId] },
  NAME_CONTRACT_TYPE: { names: 'contract_type loan_type product_type application_type 合同类型 贷款类型 产品类型' },
  AMT_CREDIT: { names: 'credit_amount credit_amt 信贷金额 授信金额' },
  AMT_INCOME_TOTAL: { names: 'annual_inc annual_income total_income person_income income 年收入 总收入 收入' },
  CODE_GENDER: { names: 'gender sex 性别' },
  CNT_CHILDREN: { names: 'children num_children number_of_children offsprings 子女数 子女数量 孩子数量' },
  DAYS_BIRTH: { names: 'birth_days' },
};

/** `Loan Amount`, `loanAmount` and `loan_amount (USD)` are one name. */
const plain = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[(（].*[)）]$/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** A term is in years where its name or its values say so. A bare `term` is nearly always in months. */
function termUnit({ name, order = [] }: Column): 'years' | 'months' {
  return /year|yr|年/i.test(`${name} ${order.at(-1)?.text ?? ''}`) ? 'years' : 'months';
}

function suggest(dataset: Dataset, role: Role, chosen: Casting[]): Column | undefined {
  const { names, sameAs = [], otherwise = [] } = CLUES[role];
  const able = dataset.columns.filter((column) => canPlay(column, role));
  const filled = able.filter(({ missing }) => missing < dataset.rows);
  const plainNames = filled.map(({ name }) => plain(name));
  const named = (name: string): Column | undefined => filled[plainNames.indexOf(plain(name))];
  return [
    able.find(({ name }) => name.toLowerCase() === role.toLowerCase()),
    ...sameAs.map((other) => able.find(({ name }) => name === castingOf(dataset, other, chosen).column)),
    ...[role, ...names.split(' ')].map(named),
    ...otherwise.map((test) => filled.find(test)),
  ].find(Boolean);
}

/** The column for a role: the first of the user's choices that this dataset can follow, or else our suggestion. */
export function castingOf(dataset: Dataset, role: Role, chosen: Casting[]): Casting & { isGuess: boolean } {
  const columnOf = ({ column }: Casting): Column | undefined =>
    dataset.columns.find((candidate) => candidate.name === column && canPlay(candidate, role));
  const choice = chosen.find((casting) => casting.role === role && (casting.column === null || columnOf(casting)));
  const column = choice ? columnOf(choice) : suggest(dataset, role, chosen);
  if (!column) return { role, column: null, isGuess: false };
  return {
    role,
    column: column.name,
    unit: role === 'year_of_loan' ? (choice?.unit ?? termUnit(column)) : undefined,
    isGuess: !choice && column.name.toLowerCase() !== role.toLowerCase(),
  };
}

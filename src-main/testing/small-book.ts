/** A small loan book whose totals a test can work out for itself. The chance of default rises with the interest. */
export function smallBook(length = 900) {
  const loans = Array.from({ length }, (_, row) => ({
    user_id: 770_001 + row,
    industry: ['金融业', 'Farming', '金融业', 'Retail', '金融业', 'Farming', 'Mining'][row % 7],
    total_loan: 1000 + ((row * 373) % 7000),
    year_of_loan: row % 4 ? 3 : 5,
    monthly_payment: 60 + ((row * 11) % 240),
    interest: 5 + (row % 19),
    is_default: Number((row * 7919) % 41 < row % 19),
  }));
  const csv = [Object.keys(loans[0]), ...loans.map(Object.values)].map((cells) => `${cells.join(',')}\n`).join('');
  return { loans, csv, defaults: loans.filter((loan) => loan.is_default).length };
}

import { expect, test } from 'vitest';
import { testContext } from '../../testing/fixtures';
import { storeLoans } from '../../testing/loans';
import { chooseTarget } from './target';

async function choose(column, cells, named) {
  const context = testContext();
  const dataset = await storeLoans(
    context,
    cells.map((cell, row) => ({ amount: 100 + row, [column]: cell })),
  );
  const { target, doubts } = await chooseTarget(context, dataset, { column, bad: [], good: [], ...named });
  return [target.bad.toSorted(), target.good.toSorted(), doubts.map(({ key }) => key.split('.').at(-1))];
}

const club = ['Fully Paid', 'Charged Off', 'Default', 'Current', 'Late (31-120 days)', 'In Grace Period'];

test.each([
  [club, { bad: ['Charged Off'] }, [['Charged Off'], ['Fully Paid'], ['leftOut']]],
  [club, { good: ['Fully Paid'] }, [['Charged Off', 'Default'], ['Fully Paid'], ['leftOut']]],
  [club, { bad: ['Default'], good: ['Current'] }, [['Default'], ['Current'], []]],
  [['Current', 'Default'], { bad: ['default'] }, [['Default'], ['Current'], []]],
  [['A', 'B', 'C'], { bad: ['C', 'D'] }, [['C'], ['A', 'B'], ['absent']]],
  [['Yes', 'yes', 'Y', 'no'], { bad: ['yes'] }, [['Y', 'Yes', 'yes'], ['no'], []]],
  [['Lost', 'LOST', 'kept'], { bad: ['Lost'] }, [['LOST', 'Lost'], ['kept'], []]],
  [['Lost, sold', 'kept'], { bad: ['Lost', 'sold'] }, [['Lost, sold'], ['kept'], []]],
  [['有', '无', 'n/a'], { bad: ['有'] }, [['有'], ['无'], ['leftOut']]],
  [['Late', 'None'], { bad: ['Late'] }, [['Late'], ['None'], []]],
])('%j with %j', async (cells, named, expected) => expect(await choose('state', cells, named)).toEqual(expected));

test('a guess heeds a name under which 1 is good news, and doubts itself when most loans would default', async () => {
  expect(await choose('is_repaid', [1, 1, 1, 0])).toEqual([['0'], ['1'], []]);
  expect(await choose('Loan_Status', ['Y', 'Y', 'Y', 'N'])).toEqual([['Y'], ['N'], ['mostlyBad']]);
});

test('blanks are not taken for the other class, and the refusal says so', async () => {
  await expect(choose('state', ['Y', null, null], { bad: ['Y'] })).rejects.toMatchObject({
    reason: { key: 'training.target.oneValueAndBlanks', params: { count: 2 } },
  });
});

import type { TableStream } from '../../api/table-stream';
import { outwardValue, unicodeEscape } from './cells';

/** The control characters that `JSON.stringify` leaves raw. */
const RAW_CONTROLS = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** JSON that is also safe to show on a terminal. */
export const jsonText = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(RAW_CONTROLS, unicodeEscape);

/** A query may give two columns one name, and an object could hold only one of them. */
function distinctNames(names: string[]): string[] {
  const taken = new Set(names);
  const seen = new Set<string>();
  return names.map((name) => {
    let distinct = name;
    for (let copy = 2; seen.has(name) && taken.has(distinct); copy++) distinct = `${name}_${copy}`;
    seen.add(name);
    taken.add(distinct);
    return distinct;
  });
}

/** An array of objects, one to a line. It is written as text, so keys keep their order and `__proto__` is a key. */
export async function* jsonArray({ columns, batches }: TableStream): AsyncGenerator<string> {
  const keys = distinctNames(columns.map(({ name }) => name)).map((name) => jsonText(name));
  let before = '[\n';
  for await (const batch of batches) {
    let chunk = '';
    for (const row of batch) {
      const fields = columns.map(({ type }, index) => `${keys[index]}:${jsonText(outwardValue(row[index], type))}`);
      chunk += `${before}{${fields.join(',')}}`;
      before = ',\n';
    }
    yield chunk;
  }
  yield before === ',\n' ? '\n]\n' : '[]\n';
}

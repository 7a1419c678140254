const plain = (text: string): string => text.replace(/\s*,\s*/g, ',').toLowerCase();

/** A list that was cut at its commas, with those of the `known` names that hold a comma put together again. */
export function rejoined(items: string[], known: string[]): string[] {
  const withCommas = known.filter((name) => name.includes(',')).sort((a, b) => b.length - a.length);
  const whole: string[] = [];
  for (let at = 0; at < items.length;) {
    const name = withCommas.find((one) => plain(items.slice(at, at + one.split(',').length).join()) === plain(one));
    whole.push(name ?? items[at]);
    at += name?.split(',').length ?? 1;
  }
  return whole;
}

/** The names, with `_2`, `_3` … after any that repeats an earlier one in whatever letter case. */
export function distinctNames(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((wanted) => {
    let name = wanted;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wanted}_${copy}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

function editDistance(one: string, other: string): number {
  let above = Array.from({ length: other.length + 1 }, (_, place) => place);
  for (let row = 1; row <= one.length; row++) {
    const line = [row];
    for (let place = 1; place <= other.length; place++) {
      const change = above[place - 1] + Number(one[row - 1] !== other[place - 1]);
      line.push(Math.min(change, above[place] + 1, line[place - 1] + 1));
    }
    above = line;
  }
  return above[other.length];
}

/** The known name that a slip of the keyboard would explain. */
export function closestName(name: string, known: string[]): string | undefined {
  const allowed = name.length > 4 ? 2 : 1;
  return known
    .filter((candidate) => Math.abs(candidate.length - name.length) <= allowed)
    .map((candidate) => ({ candidate, distance: editDistance(name.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ distance }) => distance <= allowed && distance < name.length)
    .sort((one, other) => one.distance - other.distance)[0]?.candidate;
}

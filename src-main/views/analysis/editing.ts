import { isList, type Analysis, type Computed } from '../../api/analysis';
import { columnOf, outputsOf, type Output } from './outputs';

const partOf = (output: Output): unknown => ('group' in output ? output.group : output.measure);

/**
 * An analysis after a change in the builder. Its order and its chart follow a result column that the change renamed,
 * and let go of one that it removed.
 */
export function edited(before: Analysis, change: Partial<Analysis>): Analysis {
  const after = { ...before, ...change };
  if (isList(before) !== isList(after)) {
    return { ...after, columns: [], order: change.order ?? [], limit: undefined, plot: undefined };
  }
  if (isList(after)) return after;

  const outputs = outputsOf(after);
  const follow = (name: string | undefined): string | undefined => {
    const old = outputsOf(before).find((output) => output.name === name);
    if (!old) return undefined;
    const side = 'group' in old ? 'groups' : 'measures';
    const alike = outputs.filter(
      (output) => 'group' in output === 'group' in old && (side === 'groups' || output.part === old.part),
    );
    const isInPlace = before[side].length === after[side].length;
    return alike.find((output) => (isInPlace ? output.place === old.place : partOf(output) === partOf(old)))?.name;
  };
  const order = before.order.flatMap(({ by, direction }) => {
    const name = follow(by);
    return name === undefined ? [] : { by: name, direction };
  });
  return { ...after, order: change.order ?? order, plot: 'plot' in change ? change.plot : follow(before.plot) };
}

/** Replaces a computed column or, given nothing, removes it together with the parts that use it. */
export function withComputed(before: Analysis, place: number, column?: Computed): Analysis {
  const oldName = before.computed[place].name.toLowerCase();
  const names = (name: string): string[] => (name.toLowerCase() !== oldName ? [name] : column ? [column.name] : []);
  const follow = <Part extends { column: string }>(part: Part): Part[] =>
    names(part.column).map((name) => (name === part.column ? part : { ...part, column: name }));
  const measures = before.measures.flatMap((measure) => {
    const name = columnOf(measure);
    return name === undefined || names(name)[0] === name ? [measure] : follow({ ...measure, column: name });
  });
  const listOrder = before.order.flatMap((step) => names(step.by).map((by) => ({ ...step, by })));
  return edited(before, {
    computed: column ? before.computed.with(place, column) : before.computed.toSpliced(place, 1),
    filters: before.filters.flatMap(follow),
    groups: before.groups.flatMap(follow),
    measures: measures.length > 0 || isList(before) ? measures : [{ kind: 'count' }],
    columns: before.columns.flatMap(names),
    ...(isList(before) && { order: listOrder }),
  });
}

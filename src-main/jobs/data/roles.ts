import type { ColumnRole, Dataset, Target } from '../../api/dataset';
import { UserError } from '../../api/errors';
import { findColumn, updateDataset } from '../../store/datasets';
import type { Workspace } from '../../store/workspace';

/** The former target is ignored from now on: as a feature it would give the answer away. */
export function setTarget(workspace: Workspace, datasetId: number, target: Target): Dataset {
  if (target.bad.length === 0 || target.good.length === 0) throw new UserError('data.target.needsBoth');
  return updateDataset(workspace, datasetId, (dataset) => {
    const { name } = findColumn(dataset, target.column);
    const columns = dataset.columns.map((column) => {
      const former = column.role === 'target' ? 'ignore' : column.role;
      return { ...column, role: column.name === name ? ('target' as const) : former };
    });
    return { columns, target: { ...target, column: name } };
  });
}

export function setRole(workspace: Workspace, datasetId: number, name: string, role: ColumnRole): Dataset {
  return updateDataset(workspace, datasetId, (dataset) => {
    const changed = findColumn(dataset, name);
    return {
      columns: dataset.columns.map((column) => (column === changed ? { ...column, role } : column)),
      target: dataset.target?.column === changed.name ? undefined : dataset.target,
    };
  });
}

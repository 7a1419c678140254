import { csvOptions, formatOf, type Place } from './relations';
import { ENUMS, type Relation } from './messages';
import type { SparkSession } from './session';

const { SAVE_MODE_OVERWRITE, SAVE_MODE_ERROR_IF_EXISTS } = ENUMS['WriteOperation.SaveMode'];
const { TABLE_SAVE_METHOD_SAVE_AS_TABLE } = ENUMS['WriteOperation.SaveTable.TableSaveMethod'];

/** A table, or a folder of parts: CSV if its name ends so, and otherwise Parquet. */
export const destinationOf = (location: string): Place => ({ location, format: formatOf(location) ?? 'parquet' });

export async function write(session: SparkSession, input: Relation, place: Place, overwrite = false): Promise<void> {
  const { location, format } = place;
  const target =
    format === 'table'
      ? { table: { table_name: location, save_method: TABLE_SAVE_METHOD_SAVE_AS_TABLE } }
      : { path: location, source: format, options: format === 'csv' ? csvOptions() : [] };
  const mode = overwrite ? SAVE_MODE_OVERWRITE : SAVE_MODE_ERROR_IF_EXISTS;
  await session.command({ write_operation: { input, mode, ...target } });
}

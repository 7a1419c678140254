// Opens a workspace as a later release would, with one more migration, so that a test can kill it midway.
import { MIGRATIONS } from '../store/migrations';
import { Workspace } from '../store/workspace';

const NEXT_STEP = `ALTER TABLE data_1 ADD COLUMN doubled; UPDATE data_1 SET doubled = amount * 2`;

console.log('opening');
new Workspace(process.argv[2], { migrations: [...MIGRATIONS, NEXT_STEP] }).close();

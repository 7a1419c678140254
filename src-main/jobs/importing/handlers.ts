import type { importingCalls } from '../../api/calls/importing';
import type { Handlers } from '../context';
import { importFiles } from './import-files';

export const handlers: Handlers<typeof importingCalls> = { 'import.files': importFiles };

import type { analysisCalls } from '../../api/calls/analysis';
import type { Handlers } from '../context';

export const handlers: Handlers<typeof analysisCalls> = {};

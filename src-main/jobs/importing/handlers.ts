import type { importingCalls } from '../../api/calls/importing';
import type { Handlers } from '../context';

export const handlers: Handlers<typeof importingCalls> = {};

import type { decideCalls } from '../../api/calls/decide';
import type { Handlers } from '../context';

export const handlers: Handlers<typeof decideCalls> = {};

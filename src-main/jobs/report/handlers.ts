import type { reportCalls } from '../../api/calls/report';
import type { Handlers } from '../context';

export const handlers: Handlers<typeof reportCalls> = {};

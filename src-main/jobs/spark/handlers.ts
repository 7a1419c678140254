import type { sparkCalls } from '../../api/calls/spark';
import type { Handlers } from '../context';

export const handlers: Handlers<typeof sparkCalls> = {};

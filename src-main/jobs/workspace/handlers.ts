import type { workspaceCalls } from '../../api/calls/workspace';
import type { Handlers } from '../context';

export const handlers: Handlers<typeof workspaceCalls> = {};

import type { trainingCalls } from '../../api/calls/training';
import type { Handlers } from '../context';

export const handlers: Handlers<typeof trainingCalls> = {};

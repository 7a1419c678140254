import type { Bridge } from '@main/api/bridge';

export const bridge = (window as unknown as { loanlens: Bridge }).loanlens;

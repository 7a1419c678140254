export const importingCalls = {};

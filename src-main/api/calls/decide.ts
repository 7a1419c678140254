export const decideCalls = {};

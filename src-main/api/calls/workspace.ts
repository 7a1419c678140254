export const workspaceCalls = {};

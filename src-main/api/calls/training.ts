export const trainingCalls = {};

import type { CardEdits } from '@main/api/scorecard';

export const TASKS = ['cutOff', 'score', 'applicant', 'scorecard', 'stability', 'fairness', 'deploy'] as const;

/** Outlives a change of dataset, since one dataset's model scores another. */
export const choice = $state<{ task: (typeof TASKS)[number]; modelId?: number; madeOn?: number }>({ task: 'cutOff' });

/** `datasetId` is the dataset on screen. */
export function chooseModel(modelId: number, datasetId: number): void {
  Object.assign(choice, { modelId, madeOn: datasetId });
}

class EditHistory {
  steps = $state.raw<CardEdits[]>([]);
}
const histories: Record<string, EditHistory> = {};

/** A scorecard's unsaved edits, which a look at another model or dataset must not lose. */
export function editsOf(cardKey: string): EditHistory {
  return (histories[cardKey] ??= new EditHistory());
}

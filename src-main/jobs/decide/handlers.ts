import type { decideCalls } from '../../api/calls/decide';
import { hasEdits } from '../../api/scorecard';
import { modelJson } from '../../models/model-file';
import type { Handlers } from '../context';
import { saveChunks, saveTable } from '../save-table';
import { savedModels } from '../training/saved';
import { applicantRow, scoreApplicant } from './applicant';
import { draftCard, editedCard, saveCard } from './card-editor';
import { analyseCutOff, saveCutOff } from './cut-off';
import { deployment, deploymentSql } from './deployment';
import { analyseFairness } from './fairness';
import { addModelFile, listModels, localDataset, modelDetails, openModel } from './models';
import { pointsStream, pointsTable, requireCard } from './points-table';
import { scoreTable } from './score-table';
import { savedScorings, scoreDataset } from './scoring';
import { analyseStability } from './stability';

export const handlers: Handlers<typeof decideCalls> = {
  'decide.models': (_input, { workspace }) => listModels(workspace),
  'decide.model': ({ modelId }, { workspace }) => modelDetails(workspace, modelId),
  'decide.loadModel': ({ inputPaths }, context) => addModelFile(context, inputPaths[0]),
  'decide.saveModel': ({ modelId, outputPath }, context) =>
    saveChunks(context, outputPath, [modelJson(openModel(context.workspace, modelId).body)]),
  'decide.renameModel': ({ modelId, name }, { workspace }) => savedModels.update(workspace, modelId, { name }),
  'decide.removeModel': ({ modelId }, { workspace }) => savedModels.remove(workspace, modelId),

  'decide.cutOff': (input, context) => analyseCutOff(context, input),
  'decide.saveCutOff': ({ modelId, cutOff, economics }, { workspace }) =>
    saveCutOff(workspace, modelId, cutOff, economics),

  'decide.score': ({ modelId, datasetId }, context) => scoreDataset(context, modelId, datasetId),
  'decide.lastScoring': ({ modelId, datasetId }, { workspace }) =>
    savedScorings.list(workspace, { datasetId, parentId: modelId }).at(-1)?.body ?? null,
  'decide.exportScores': ({ modelId, datasetId, outputPath, ...options }, context) => {
    const { workspace } = context;
    const table = scoreTable(context, openModel(workspace, modelId).body, localDataset(workspace, datasetId), options);
    return saveTable(context, outputPath, table);
  },

  'decide.applicantRow': ({ modelId, datasetId, find }, { workspace }) =>
    applicantRow(workspace, openModel(workspace, modelId).body, localDataset(workspace, datasetId), find),
  'decide.applicant': ({ modelId, values }, { workspace }) =>
    scoreApplicant(openModel(workspace, modelId).body, values),

  'decide.points': ({ modelId }, { workspace }) => {
    const model = openModel(workspace, modelId).body;
    return pointsTable(model, requireCard(model));
  },
  'decide.draftCard': ({ modelId, edits, feature }, context) => draftCard(context, modelId, edits, feature),
  'decide.saveCard': ({ modelId, edits, name }, context) => saveCard(context, modelId, edits, name),
  'decide.exportPoints': ({ modelId, edits, outputPath }, context) => {
    const model = openModel(context.workspace, modelId).body;
    const card = hasEdits(edits) ? editedCard(context, modelId, edits).card : requireCard(model);
    return saveTable(context, outputPath, pointsStream(pointsTable(model, card), context.language));
  },

  'decide.stability': ({ modelId, datasetId, timeColumn }, context) => {
    const { workspace } = context;
    return analyseStability(
      context,
      openModel(workspace, modelId).body,
      localDataset(workspace, datasetId),
      timeColumn,
    );
  },
  'decide.fairness': (input, context) => analyseFairness(context, input),

  'decide.deployment': (input, context) => deployment(context, input),
  'decide.saveSql': ({ modelId, outputPath, ...request }, context) =>
    saveChunks(context, outputPath, [`${deploymentSql(openModel(context.workspace, modelId).body, request)};\n`]),
};

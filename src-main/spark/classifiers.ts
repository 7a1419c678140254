import type { ClusterFamily } from '../api/cluster-model';
import type { Settings } from '../api/model-family';
import { param, type MlParams } from './ml';

const { integer, long, double, boolean, text, integers } = param;

interface Problem {
  rows: number;
  /** The length of the feature vector. */
  width: number;
  seed: number;
  /** The server's, such as `4.3.0`. */
  version: string;
}

interface Classifier {
  estimator: string;
  model: string;
  /** The settings of the local family that Spark has a counterpart for. Each pass is a job, so defaults are thriftier. */
  defaults: Settings;
  params(settings: Settings, problem: Problem): MlParams;
  takesWeights: boolean;
  /**
   * - `share`: a leaf's share of defaults, or the mean of many;
   * - `logOdds`: those of default;
   * - `margin`: only the order means anything, until it is calibrated.
   */
  scale: 'share' | 'logOdds' | 'margin';
  /** The score, from the array `outputs`: the two probabilities for a `share`, and otherwise the two raw predictions. */
  score: string;
  importance?: 'coefficients' | 'featureImportances';
}

const DIFFERENCE = 'outputs[1] - outputs[0]';
const DEEPEST = 30;

/** `c` weighs the sum of the losses against the penalty, where Spark's `regParam` weighs their mean. */
function linear({ c, iterations, tolerance }: Settings, { rows }: Problem): MlParams {
  return {
    regParam: double(1 / (Number(c) * rows)),
    maxIter: integer(Number(iterations)),
    tol: double(Number(tolerance)),
    standardization: boolean(false),
  };
}

function trees({ depth, minLeaf }: Settings, { seed }: Problem): MlParams {
  return {
    maxDepth: integer(Math.min(Number(depth), DEEPEST)),
    minInstancesPerNode: integer(Number(minLeaf)),
    seed: long(seed),
  };
}

/** Spark merges leaves that predict the same class, which where defaults are rare throws most of the ranking away. */
function unpruned({ version }: Problem): MlParams {
  const canTurnOff = version.localeCompare('4.3', 'en', { numeric: true }) >= 0;
  return canTurnOff ? { pruneTree: boolean(false) } : {};
}

function ensemble(settings: Settings, problem: Problem): MlParams {
  return {
    ...trees(settings, problem),
    subsamplingRate: double(Math.min(1, Number(settings.rowShare))),
    // Spark reads "1" as one column, and "1.0" as all of them.
    featureSubsetStrategy: text(Number(settings.columnShare).toFixed(4)),
  };
}

export const CLASSIFIERS: Record<ClusterFamily, Classifier> = {
  logistic: {
    estimator: 'LogisticRegression',
    model: 'LogisticRegressionModel',
    defaults: { penalty: 'l2', c: 0.1, l1Ratio: 0.5, iterations: 100, tolerance: 1e-6 },
    params: (settings, problem) => ({
      ...linear(settings, problem),
      ...(settings.penalty === 'none' && { regParam: double(0) }),
      elasticNetParam: double(settings.penalty === 'l2' ? 0 : settings.penalty === 'l1' ? 1 : Number(settings.l1Ratio)),
    }),
    takesWeights: true,
    scale: 'logOdds',
    score: 'outputs[1]',
    importance: 'coefficients',
  },
  tree: {
    estimator: 'DecisionTreeClassifier',
    model: 'DecisionTreeClassificationModel',
    defaults: { depth: 8, minLeaf: 50 },
    params: (settings, problem) => ({ ...trees(settings, problem), ...unpruned(problem), impurity: text('entropy') }),
    takesWeights: true,
    scale: 'share',
    score: 'outputs[1]',
    importance: 'featureImportances',
  },
  forest: {
    estimator: 'RandomForestClassifier',
    model: 'RandomForestClassificationModel',
    defaults: { trees: 128, depth: 8, minLeaf: 10, rowShare: 1, columnShare: 0.2 },
    params: (settings, problem) => ({
      ...ensemble(settings, problem),
      ...unpruned(problem),
      numTrees: integer(Number(settings.trees)),
    }),
    takesWeights: true,
    scale: 'share',
    score: 'outputs[1]',
    importance: 'featureImportances',
  },
  boosting: {
    estimator: 'GBTClassifier',
    model: 'GBTClassificationModel',
    defaults: { trees: 50, learningRate: 0.15, depth: 4, minLeaf: 30, rowShare: 0.7, columnShare: 0.4 },
    params: (settings, problem) => ({
      ...ensemble(settings, problem),
      maxIter: integer(Number(settings.trees)),
      stepSize: double(Number(settings.learningRate)),
    }),
    takesWeights: true,
    scale: 'logOdds',
    score: DIFFERENCE,
    importance: 'featureImportances',
  },
  svm: {
    estimator: 'LinearSVC',
    model: 'LinearSVCModel',
    defaults: { c: 0.1, iterations: 50, tolerance: 1e-6 },
    params: linear,
    takesWeights: true,
    scale: 'margin',
    score: 'outputs[1]',
    importance: 'coefficients',
  },
  bayes: {
    estimator: 'NaiveBayes',
    model: 'NaiveBayesModel',
    defaults: {},
    params: () => ({ modelType: text('gaussian') }),
    takesWeights: true,
    scale: 'margin',
    // Its log-odds run into the millions where a column hardly varies, which would swamp the calibration.
    score: `asinh(${DIFFERENCE})`,
  },
  mlp: {
    estimator: 'MultilayerPerceptronClassifier',
    model: 'MultilayerPerceptronClassificationModel',
    defaults: { units: 16, layers: 1 },
    params: ({ units, layers }, { width, rows, seed }) => ({
      layers: integers([width, ...new Array<number>(Number(layers)).fill(Number(units)), 2]),
      // It has no penalty, so on few rows only stopping early keeps it from learning them by heart.
      maxIter: integer(Math.max(10, Math.min(100, Math.round(Math.sqrt(rows) / 4)))),
      seed: long(seed),
    }),
    takesWeights: false,
    scale: 'logOdds',
    score: DIFFERENCE,
  },
  fm: {
    estimator: 'FMClassifier',
    model: 'FMClassificationModel',
    defaults: { factors: 8 },
    params: ({ factors }, { seed }) => ({
      factorSize: integer(Number(factors)),
      stepSize: double(0.02),
      regParam: double(0.02),
      maxIter: integer(50),
      seed: long(seed),
    }),
    takesWeights: false,
    scale: 'margin',
    score: 'outputs[1]',
  },
};

/** The settings that a classifier runs with, and the given ones that it has no use for. 0 asks for the default. */
export function clusterSettings(family: ClusterFamily, given: Settings): { settings: Settings; unused: string[] } {
  const { defaults } = CLASSIFIERS[family];
  const entries = Object.entries(given).filter(([, value]) => value !== 0);
  return {
    settings: { ...defaults, ...Object.fromEntries(entries.filter(([key]) => Object.hasOwn(defaults, key))) },
    unused: entries.map(([key]) => key).filter((key) => !Object.hasOwn(defaults, key)),
  };
}

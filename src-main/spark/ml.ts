// Spark ML through Connect's ML commands. A fitted model stays in its session, and we hold only a reference to it.
import { randomUUID } from 'node:crypto';
import { ENUMS, type Proto, type Relation } from './messages';
import type { SparkSession } from './session';

const TYPES = ENUMS['MlOperator.OperatorType'];

type Literal = Proto<'Expression.Literal'>;
export type MlParams = Record<string, Literal>;

/** Spark is strict about the type of each parameter. */
export const param = {
  integer: (integer: number): Literal => ({ integer }),
  long: (long: number): Literal => ({ long }),
  double: (double: number): Literal => ({ double }),
  boolean: (boolean: boolean): Literal => ({ boolean }),
  text: (string: string): Literal => ({ string }),
  integers: (values: number[]): Literal => ({
    array: { element_type: { integer: {} }, elements: values.map((integer) => ({ integer })) },
  }),
  texts: (values: string[]): Literal => ({
    array: { element_type: { string: {} }, elements: values.map((string) => ({ string })) },
  }),
};

const paramsOf = (params: MlParams): Proto<'MlParams'> => ({
  params: Object.entries(params).map(([key, value]) => ({ key, value })),
});

function operator(name: string, type: number): Proto<'MlOperator'> {
  return { name: `org.apache.spark.ml.${name}`, uid: `loanlens_${randomUUID().slice(-12)}`, type };
}

/** Adds the vector `features`, made of `columns`. */
export function assembled(input: Relation, columns: string[]): Relation {
  const transformer = operator('feature.VectorAssembler', TYPES.OPERATOR_TYPE_TRANSFORMER);
  const params = paramsOf({ inputCols: param.texts(columns), outputCol: param.text('features') });
  return { ml_relation: { transform: { transformer, input, params } } };
}

/** Gives the reference of the fitted model. */
export async function fit(session: SparkSession, name: string, params: MlParams, dataset: Relation): Promise<string> {
  const estimator = operator(`classification.${name}`, TYPES.OPERATOR_TYPE_ESTIMATOR);
  const result = await session.command({ ml_command: { fit: { estimator, params: paramsOf(params), dataset } } });
  return result.operator_info!.obj_ref!.id!;
}

/** Adds a model's predictions, and the array `outputs`, which holds the vector `output` in a form that SQL can read. */
export function predicted(id: string, input: Relation, output: 'rawPrediction' | 'probability'): Relation {
  const vector = { unresolved_attribute: { unparsed_identifier: output } };
  const call = { function_name: 'vector_to_array', arguments: [vector, { literal: param.text('float64') }] };
  return {
    with_columns: {
      input: { ml_relation: { transform: { obj_ref: { id }, input, params: {} } } },
      aliases: [{ expr: { unresolved_function: call }, name: ['outputs'] }],
    },
  };
}

/** A vector that a model holds, such as `coefficients`. */
export async function vectorOf(session: SparkSession, id: string, method: string): Promise<number[]> {
  const { param: vector } = await session.command({
    ml_command: { fetch: { obj_ref: { id }, methods: [{ method }] } },
  });
  const [, size, indices, stored] = vector?.struct?.elements ?? [];
  const values = stored?.specialized_array?.doubles?.values ?? [];
  if (size?.integer === undefined) return values;
  const dense = new Array<number>(size.integer).fill(0);
  indices.specialized_array?.ints?.values?.forEach((index, at) => (dense[index] = values[at]));
  return dense;
}

/** Fails if anything is at `path` already. */
export async function saveModel(session: SparkSession, id: string, path: string): Promise<void> {
  await session.command({ ml_command: { write: { obj_ref: { id }, path, should_overwrite: false } } });
}

export async function loadModel(session: SparkSession, name: string, path: string): Promise<string> {
  const model = operator(`classification.${name}`, TYPES.OPERATOR_TYPE_MODEL);
  const result = await session.command({ ml_command: { read: { operator: model, path } } });
  return result.operator_info!.obj_ref!.id!;
}

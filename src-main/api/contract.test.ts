import { expect, test } from 'vitest';
import * as z from 'zod';
import { contract } from './contract';

function* fieldNames(schema, depth = 0) {
  if (typeof schema !== 'object' || schema === null) return;
  for (const [name, field] of Object.entries(schema.properties ?? {})) {
    yield { name, depth };
    yield* fieldNames(field, depth + 1);
  }
  for (const inner of [schema.items, schema.anyOf, schema.oneOf, schema.allOf].flat())
    yield* fieldNames(inner, depth + 1);
}

test('a local path can enter a call only through the two fields that the shell checks', () => {
  const fields = Object.entries(contract).flatMap(([call, { input }]) =>
    [...fieldNames(z.toJSONSchema(input, { io: 'input', unrepresentable: 'any' }))].map((field) => ({
      call,
      ...field,
    })),
  );
  const paths = fields.filter(({ name }) => /(path|file|folder|directory)s?$/i.test(name));
  expect(paths.length).toBeGreaterThan(5);
  expect(paths.filter(({ name, depth }) => depth > 0 || !['inputPaths', 'outputPath'].includes(name))).toEqual([]);
});

test('every long job has a title for the status bar', () => {
  expect(Object.entries(contract).filter(([, { lane, title }]) => lane === 'long' && !title)).toEqual([]);
});

import { expect, test } from 'vitest';
import { parseSparkAddress } from '../api/spark-address';
import { sparkAccess } from '../cli/spark-access';
import { Channel } from './channel';
import { sparkDialect } from './dialect';
import { asReadOnlyQuery } from './read-only';
import { formatOf } from './relations';

test.each([
  ['sc://Host', 'sc://host:15002', undefined],
  [' sc://[::1]:443/ ', 'sc://[::1]:443', undefined],
  ['sc://host:443/;token=a%3Db=;use_ssl=TRUE', 'sc://host:443/;use_ssl=true', 'a=b='],
  ['sc://host/;x-cluster-id=7;session_id=1;user_id=ann', 'sc://host:15002/;user_id=ann;x-cluster-id=7', undefined],
])('%s is kept as %s, without its token', (typed, address, token) => {
  expect(parseSparkAddress(typed)).toMatchObject({ address, token });
  expect(parseSparkAddress(address).address).toBe(address);
});

test.each([
  'host:15002',
  'http://host',
  'sc://host:70000',
  'sc://ann:hush@host',
  'sc://host/path;token=hush',
  'sc://host/;token=hush%',
  'sc://host/;authorization=hush',
])('%s is refused without being repeated', (typed) => {
  let reason;
  try {
    parseSparkAddress(typed);
  } catch (error) {
    reason = JSON.stringify(error.reason);
  }
  expect(reason).toMatch(/spark\.(badAddress|secretInAddress)/);
  expect(reason).not.toContain('hush');
});

test('a token goes without TLS only to this machine', () => {
  const usesTls = (isLoopback, token) =>
    new Channel({ ...parseSparkAddress('sc://127.0.0.1'), isLoopback }, token).usesTls;
  expect([usesTls(true, 'a'), usesTls(false, 'a'), usesTls(false, undefined)]).toEqual([false, true, false]);
  const hosts = ['localhost', '127.0.0.1', '[::1]', '127.0.0.1.example'];
  expect(hosts.map((host) => parseSparkAddress(`sc://${host}`).isLoopback)).toEqual([true, true, true, false]);
});

test('a command gives a token only for the address after --spark', async () => {
  const access = sparkAccess('sc://localhost/;token=hush');
  expect(await access('sc://localhost:15002')).toBe('hush');
  await expect(access('sc://localhost:15003')).rejects.toThrow('spark.needsFlag');
  await expect(sparkAccess(undefined)('sc://localhost:15002')).rejects.toThrow('spark.needsFlag');
});

test('a location’s spelling tells a table from a path, and may hold no password', () => {
  const locations = [
    'risk.loans',
    'risk.`a/b`',
    'loans.CSV',
    'hdfs:///a/*.csv.gz',
    '/a/b.parquet/',
    'abfss://box@account/a',
  ];
  expect(locations.map(formatOf)).toEqual(['table', 'table', 'csv', 'csv', 'parquet', undefined]);
  expect(() => formatOf('s3a://key:hush@bucket/a')).toThrow('spark.secretInLocation');
});

test('a literal holds no quote, backslash or variable of the text', () => {
  expect(sparkDialect.text("'\\${x}\n")).toBe(String.raw`'\u0027\u005c\u0024{x}\u000a'`);
});

test.each([
  "SELECT reflect('java.lang.Math', 'abs', 1)",
  "SELECT `Java_Method` /* */ ('java.lang.Math', 'abs', 1)",
  "SELECT IDENTIFIER('ref' || 'lect')('java.lang.Math', 'abs', 1)",
  "SELECT TRANSFORM(a) USING 'cat' FROM data",
  'SELECT TRANSFORM(a) USING -- a\n"cat" FROM data',
])('%s is refused, because it would run code', (query) => {
  expect(() => asReadOnlyQuery(query)).toThrow('spark.runsCode');
});

test('columns and joins with like words are let through', () => {
  const query = "SELECT identifier, transform(a, x -> x) FROM data JOIN b USING (id) WHERE use = 'housing'";
  expect(asReadOnlyQuery(`${query}; -- done`)).toBe(`SELECT * FROM (${query}\n)`);
});

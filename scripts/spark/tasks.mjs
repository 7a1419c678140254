import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { cacheFolder, say, SetupError } from '../setup/common.mjs';
import { ensureSpark, startConnectServer } from './server.mjs';

/** A server for trying things out, until Ctrl-C. */
export async function serve(args) {
  const { values } = parseArgs({ args, options: { port: { type: 'string', default: '15002' } } });
  const server = await startConnectServer({
    folder: join(cacheFolder, 'spark-local'),
    port: Number(values.port),
    master: 'local[*]',
    token: process.env.LOANLENS_SPARK_TOKEN,
    // So that tables are still there after a restart.
    settings: { 'spark.sql.catalogImplementation': 'hive' },
  });
  let isStopping = false;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      isStopping = true;
      void server.stop();
    });
  }
  console.log(server.address);
  say(`Spark Connect is ready. Its log is ${server.logFile}. Ctrl-C stops it.`);
  await server.ended;
  if (!isStopping) throw new SetupError(`Spark stopped by itself. See ${server.logFile}.`);
}

/** Runs `tests` against a server of their own, which the environment names. */
export async function withServer(tests) {
  const { python } = await ensureSpark();
  const folder = mkdtempSync(join(tmpdir(), 'loanlens-spark-'));
  const token = randomUUID();
  const server = await startConnectServer({
    folder,
    token,
    settings: {
      // Streams end this soon, so that every longer test also reattaches.
      'spark.connect.execute.reattachable.senderMaxStreamDuration': '2s',
      // Short queries on small tables never repay the optimising compiler.
      'spark.driver.extraJavaOptions': '-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC',
      'spark.local.dir': folder,
    },
  });
  const removeFolder = () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  // A failing step ends this process at once.
  process.once('exit', removeFolder);
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));
  Object.assign(process.env, {
    LOANLENS_TEST_SPARK: server.address,
    LOANLENS_TEST_SPARK_TOKEN: token,
    LOANLENS_TEST_SPARK_PYTHON: python,
  });
  tests();
  await server.stop();
}

import { randomUUID } from 'node:crypto';
import type { Cell } from '../api/dataset';
import { resultBatches, type ResultBatch } from './arrow';
import type { Channel } from './channel';
import { asSparkError } from './errors';
import { execute, type Identity, type Watcher } from './execution';
import type { Proto, Relation } from './messages';

const RELEASE_LIMIT_MS = 2_000;

/** Our SQL is written for these, whatever the cluster's own defaults are. They touch no other session. */
const SETTINGS = {
  'spark.sql.ansi.enabled': 'true',
  'spark.sql.ansi.doubleQuotedIdentifiers': 'false',
  'spark.sql.ansi.enforceReservedKeywords': 'false',
  'spark.sql.caseSensitive': 'false',
  'spark.sql.parser.escapedStringLiterals': 'false',
  'spark.sql.parser.quotedRegexColumnNames': 'false',
  // Otherwise `${env:NAME}` in a value or a column's name is replaced by the server's variable.
  'spark.sql.variable.substitute': 'false',
  'spark.sql.legacy.timeParserPolicy': 'CORRECTED',
  'spark.sql.session.timeZone': 'UTC',
  'spark.sql.execution.arrow.compression.codec': 'none',
  // It tries every combination of a query's aliases, which for a wide table exhausts the driver's memory.
  'spark.sql.constraintPropagation.enabled': 'false',
  // A cached plan holds a list of files, which may have changed since.
  'spark.connect.session.planCache.enabled': 'false',
  'spark.connect.session.planCache.alwaysCacheDataSourceReadsEnabled': 'false',
  'spark.connect.progress.reportInterval': '500ms',
};

/** One session on a Spark Connect server. The server keeps it, and its models, until it is released or left idle. */
export class SparkSession {
  private constructor(
    private readonly channel: Channel,
    private readonly identity: Identity,
    private readonly watcher: Watcher,
  ) {}

  /** Joins the session `id`, which the server starts if it has none of that name. */
  static async open(channel: Channel, id: string, user: string, watcher: Watcher): Promise<SparkSession> {
    const identity = { session_id: id, user_context: { user_id: user }, client_type: 'LoanLens' };
    const pairs = Object.entries(SETTINGS).map(([key, value]) => ({ key, value }));
    try {
      const answer = await channel.call('Config', { ...identity, operation: { set: { pairs } } });
      // With this, a server that has restarted refuses our next request rather than run it without the settings.
      const observed = { client_observed_server_side_session_id: answer.server_side_session_id };
      return new SparkSession(channel, { ...identity, ...observed }, watcher);
    } catch (error) {
      throw asSparkError(error, channel, false);
    }
  }

  get id(): string {
    return this.identity.session_id!;
  }

  /** The same session, reporting to another watcher. */
  watchedBy(watcher: Watcher): SparkSession {
    return new SparkSession(this.channel, this.identity, watcher);
  }

  /** There is always a first batch, which has the columns even where there are no rows. */
  batches(relation: Relation): AsyncGenerator<ResultBatch> {
    return resultBatches(execute(this.channel, this.identity, { root: relation }, this.watcher));
  }

  /** The whole of a small result. */
  async table(relation: Relation): Promise<ResultBatch> {
    const whole: ResultBatch = { columns: [], rows: [] };
    for await (const { columns, rows } of this.batches(relation)) {
      whole.columns = columns;
      for (const row of rows) whole.rows.push(row);
    }
    return whole;
  }

  async rows(relation: Relation): Promise<Cell[][]> {
    return (await this.table(relation)).rows;
  }

  async command(command: Proto<'Command'>): Promise<Proto<'MlCommandResult'>> {
    let result: Proto<'MlCommandResult'> = {};
    for await (const response of execute(this.channel, this.identity, { command }, this.watcher)) {
      result = response.ml_command_result ?? result;
    }
    return result;
  }

  async version(): Promise<string> {
    return (await this.analyse({ spark_version: {} })).spark_version?.version ?? '';
  }

  /** One of the server's settings, unless it keeps that to itself. */
  async setting(key: string): Promise<string | undefined> {
    const request = { ...this.identity, operation: { get: { keys: [key] } } };
    const answer = await this.channel.call('Config', request).catch(() => undefined);
    return answer?.pairs?.[0]?.value;
  }

  /**
   * Keeps a relation's rows in the cluster's cache while `work` reads them again and again. It reads them through a
   * view, which also spares the server from planning a wide query each time.
   */
  async whileCached<Result>(input: Relation, work: (cached: Relation) => Promise<Result>): Promise<Result> {
    const name = `cached_${randomUUID().slice(-12)}`;
    await this.command({ create_dataframe_view: { input, name } });
    const relation = { read: { named_table: { unparsed_identifier: name } } };
    const uncache = async (): Promise<void> => void (await this.analyse({ unpersist: { relation } }).catch(() => {}));
    const forgetCancel = this.watcher.onCancel(uncache);
    try {
      await this.analyse({ persist: { relation } });
      return await work(relation);
    } finally {
      forgetCancel();
      await uncache();
    }
  }

  /** Never fails: the server drops an idle session by itself in the end. */
  async release(): Promise<void> {
    await this.channel.call('ReleaseSession', this.identity, RELEASE_LIMIT_MS).catch(() => {});
  }

  private async analyse(request: Proto<'AnalyzePlanRequest'>): Promise<Proto<'AnalyzePlanResponse'>> {
    try {
      return await this.channel.call('AnalyzePlan', { ...this.identity, ...request });
    } catch (error) {
      throw asSparkError(error, this.channel, true);
    }
  }
}

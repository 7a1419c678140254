import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Frame } from '../../features/frame';
import { builtScript } from '../../threads/build-folder';
import type { StagingFiles, WrittenTable } from './table-writer';

/** Enough to even out the two threads' pace, and few enough to keep memory flat. */
const MOST_FRAMES_WAITING = 12;

/** A `TableWriter` in another thread, which writes one frame while the next is read. It takes the frames' memory. */
export class WriterThread {
  private readonly worker: Worker;
  /** One for each message sent. The worker's failure, such as a full disk, is thrown from here. */
  private readonly answers: AsyncIterator<[WrittenTable]>;
  private waiting = 0;

  constructor(files: StagingFiles) {
    this.worker = new Worker(builtScript('table-writer.worker'), { workerData: files });
    this.answers = on(this.worker, 'message') as AsyncIterator<[WrittenTable]>;
  }

  async append(frame: Frame): Promise<void> {
    const buffers = frame.columns.map((column) => (column.type === 'text' ? column.codes : column.values).buffer);
    this.worker.postMessage(frame, buffers as ArrayBuffer[]);
    if (this.waiting < MOST_FRAMES_WAITING) this.waiting++;
    else await this.answers.next();
  }

  async finish(): Promise<WrittenTable> {
    this.worker.postMessage(null);
    for (; this.waiting > 0; this.waiting--) await this.answers.next();
    return (await this.answers.next()).value[0];
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }
}

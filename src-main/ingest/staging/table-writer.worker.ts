import { parentPort, workerData } from 'node:worker_threads';
import type { Frame } from '../../features/frame';
import { TableWriter, type StagingFiles } from './table-writer';

const writer = new TableWriter(workerData as StagingFiles);
parentPort!.on('message', (frame: Frame | null) =>
  parentPort!.postMessage(frame ? writer.append(frame) : writer.finish()),
);

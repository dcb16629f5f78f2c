import { parentPort, workerData } from 'node:worker_threads';
import { type Work, workShift } from './shift.ts';

await workShift(workerData as Work, (summary) => parentPort?.postMessage(summary));

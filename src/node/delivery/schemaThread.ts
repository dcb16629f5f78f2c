import { parentPort } from 'node:worker_threads';
import { serveValidation } from '../../archive/schemas/validator.ts';

parentPort?.on(
  'message',
  serveValidation((reply) => parentPort?.postMessage(reply)),
);

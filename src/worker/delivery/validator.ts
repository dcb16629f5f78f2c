import type { Reply, StartValidator } from '../../archive/schemas/protocol.ts';

export const startValidator: StartValidator = (onReply, onCrash) => {
  // By its built name, which the package ships: tsc does not rewrite an address as it does an import.
  const worker = new Worker(new URL('./schemaWorker.js', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Reply>): void => onReply(data);
  worker.onerror = (event): void => {
    event.preventDefault();
    onCrash(event.message || 'a worker could not be started');
  };
  return { post: (request) => worker.postMessage(request), end: () => worker.terminate() };
};

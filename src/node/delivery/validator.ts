import type { StartValidator } from '../../archive/schemas/protocol.ts';
import { messageOf } from '../../core/wording.ts';
import { startThread } from '../threads.ts';

export const startValidator: StartValidator = (onReply, onCrash) => {
  const thread = startThread('schemaThread', import.meta.url);
  thread.on('message', onReply).on('error', (error) => onCrash(messageOf(error)));
  return { post: (request) => thread.postMessage(request), end: () => void thread.terminate() };
};

/** Work that the user asked for and that belongs to no pane, and short messages about it. */
import { create } from 'zustand';
import { messageOf } from '../../core/wording.ts';
import { isCancellation, type Watch } from '../../worker/client.ts';

export interface Task {
  readonly id: number;
  readonly text: string;
  readonly state: 'running' | 'done' | 'failed';
  readonly progress?: number;
  /** Cancels a running task, and removes any. */
  readonly dismiss: () => void;
}

const DONE_SHOWN_MS = 3000;
let lastId = 0;

export const useTasks = create<{ readonly tasks: readonly Task[] }>(() => ({ tasks: [] }));

function add(text: string, state: Task['state'], onDismiss?: () => void): Task {
  const id = ++lastId;
  const dismiss = (): void => {
    onDismiss?.();
    useTasks.setState(({ tasks }) => ({ tasks: tasks.filter((task) => task.id !== id) }));
  };
  const task = { id, text, state, dismiss };
  useTasks.setState(({ tasks }) => ({
    tasks: [...tasks.filter((t) => t.state === 'running' || t.text !== text), task],
  }));
  return task;
}

export function announce(text: string): void {
  setTimeout(add(text, 'done').dismiss, DONE_SHOWN_MS);
}

export function announceFailure(text: string): void {
  add(text, 'failed');
}

export function runTask(text: string, work: (watch: Watch) => Promise<void>): void {
  const controller = new AbortController();
  const { id, dismiss } = add(text, 'running', () => controller.abort());
  const onProgress = (progress: number): void =>
    useTasks.setState(({ tasks }) => ({ tasks: tasks.map((task) => (task.id === id ? { ...task, progress } : task)) }));
  work({ signal: controller.signal, onProgress })
    .catch((error: unknown) => isCancellation(error) || announceFailure(messageOf(error)))
    .finally(dismiss);
}

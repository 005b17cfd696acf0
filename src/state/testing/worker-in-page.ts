import { messageOf } from '@/base/text';
import { JOBS, type JobName } from '@/state/worker/jobs';

/** Stands in for a worker where there is none: the real jobs, a task later. */
export function spawnWorker() {
  const events = new EventTarget();
  const send = (data: unknown) => events.dispatchEvent(new MessageEvent('message', { data }));
  async function work({ name, input }: { name: JobName; input: unknown }) {
    try {
      const job = JOBS[name] as (input: unknown, report: () => void) => unknown;
      send({ kind: 'done', value: await job(input, () => undefined) });
    } catch (error) {
      send({ kind: 'failed', message: messageOf(error) });
    }
  }
  return Object.assign(events, {
    postMessage: (task: Parameters<typeof work>[0]) => setTimeout(() => void work(task)),
    terminate: () => undefined,
  });
}

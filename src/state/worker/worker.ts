import { messageOf } from '@/base/text';
import { FailedCheck } from '@/engine/failed-check';
import { JOBS, type JobName, type WorkerMessage } from './jobs';
import type { Report } from './report';

const REPORT_INTERVAL_MS = 120;

const send = (message: WorkerMessage) => self.postMessage(message);

async function work(name: JobName, input: unknown): Promise<void> {
  send({ kind: 'started' });
  let reported = performance.now();
  const report: Report<unknown> = (value, isMilestone) => {
    if (!isMilestone && performance.now() - reported < REPORT_INTERVAL_MS) return;
    reported = performance.now();
    send({ kind: 'sofar', value });
  };
  try {
    const job = JOBS[name] as (input: unknown, report: Report<unknown>) => unknown;
    send({ kind: 'done', value: await job(input, report) });
  } catch (error) {
    send({ kind: 'failed', message: messageOf(error), isFailedCheck: error instanceof FailedCheck });
  }
}

self.addEventListener(
  'message',
  ({ data }: MessageEvent<{ name: JobName; input: unknown }>) => void work(data.name, data.input),
);

import { useState } from 'react';
import type { ExportRequest } from '@/files/export/export';
import { usePlanStore } from '@/state/plan-store';
import { runJob } from '@/state/worker/runner';
import { download } from '@/ui/download';
import { messageOf } from '@/base/text';

export function ExportButtons({ subject, isTemplate }: Pick<ExportRequest, 'subject' | 'isTemplate'>) {
  const store = usePlanStore();
  const [status, setStatus] = useState('');
  const what = isTemplate ? `${subject} template` : subject;
  async function save(format: ExportRequest['format']) {
    const { plan } = store.getState();
    setStatus('Writing…');
    try {
      download(
        await runJob('exportTable', { plan, subject, format, isTemplate }),
        `${isTemplate ? '' : `${plan.name} - `}${what}.${format}`,
      );
      setStatus('');
    } catch (error) {
      setStatus(messageOf(error));
    }
  }
  return (
    <span className="row end">
      <span role="status" className="small muted">
        {status}
      </span>
      {(['csv', 'xlsx'] as const).map((format) => (
        <button
          key={format}
          type="button"
          className="link"
          aria-label={`${format.toUpperCase()}: ${what}`}
          onClick={() => void save(format)}
        >
          {format.toUpperCase()}
        </button>
      ))}
    </span>
  );
}

import { KIND_LABELS, type Kind } from '@/files/import/kinds';
import { startImport } from './import-queue';

export const ImportButton = ({ kind }: { kind: Kind }) => (
  <button
    type="button"
    className="quiet"
    aria-label={`Import ${KIND_LABELS[kind].toLowerCase()}`}
    onClick={() => startImport(kind)}
  >
    Import
  </button>
);

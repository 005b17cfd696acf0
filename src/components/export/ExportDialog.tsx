import type { ExportRequest } from '@/files/export/export';
import { Dialog } from '@/ui/Dialog';
import { ExportButtons } from './ExportButtons';

const SUBJECTS: [ExportRequest['subject'], string][] = [
  ['result', 'Result, with margins and reasons'],
  ['cases', 'Admissible cases'],
  ['members', 'Members'],
  ['continuing', 'Continuing members'],
  ['candidates', 'Candidates'],
  ['ballots', 'Ballots'],
  ['totals', 'Totals'],
  ['rules', 'Extra rules'],
];

const ExportDialog = ({ onClose }: { onClose: () => void }) => (
  <Dialog title="Export tables" onClose={onClose}>
    <table className="data">
      <tbody>
        {SUBJECTS.map(([subject, label]) => (
          <tr key={subject}>
            <th scope="row">{label}</th>
            <td>
              <ExportButtons subject={subject} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
    <p className="muted">
      Each input imports again as it is. To keep everything in one file, save the plan file.
    </p>
  </Dialog>
);

export default ExportDialog;

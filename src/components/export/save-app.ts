import { complain } from '@/state/notices';
import { download } from '@/ui/download';

const FILE_NAME = 'cav-planner.html';

/** The single file is not kept for offline use, since it would double what every visitor fetches. */
export async function saveAppFile(): Promise<void> {
  const file = await fetch(FILE_NAME)
    .then((response) => (response.ok ? response.blob() : null))
    .catch(() => null);
  if (file) download(file, FILE_NAME);
  else complain('The app as one file could not be fetched. It needs a connection to this site.');
}

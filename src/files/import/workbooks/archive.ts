import { unzipSync } from 'fflate';
import { checkSize, LIMITS } from '@/plan/model/limits';
import { hasChecksumOf } from './checksums';
import { damagedWorkbook } from './faults';
import { readXml, type XmlListener } from './xml';

/** Writers disagree on letter case and slashes, and spreadsheets accept them all. */
const keyOf = (path: string) => path.toLowerCase().replaceAll('\\', '/').replace(/^\//, '');

function unzip(...parameters: Parameters<typeof unzipSync>): Uint8Array[] {
  try {
    return Object.values(unzipSync(...parameters));
  } catch {
    throw damagedWorkbook();
  }
}

/** The XML parts of a zipped workbook. They are inflated one at a time, and never past their stated size. */
export class Archive {
  private readonly bytes: Uint8Array;
  private readonly onProgress?: (share: number) => void;
  private readonly names = new Map<string, string>();
  private xmlBytes = 0;
  private bytesRead = 0;

  constructor(bytes: Uint8Array, onProgress?: (share: number) => void) {
    this.bytes = bytes;
    this.onProgress = onProgress;
    unzip(bytes, {
      filter: ({ name, originalSize }) => {
        this.names.set(keyOf(name), name);
        if (/\.(xml|rels)$/i.test(name)) this.xmlBytes += originalSize;
        return false;
      },
    });
    checkSize(this.xmlBytes);
  }

  has(path: string): boolean {
    return this.names.has(keyOf(path));
  }

  read(path: string, listener: XmlListener): void {
    const wanted = this.names.get(keyOf(path));
    let statedBytes = 0;
    const [part] = unzip(this.bytes, {
      filter: ({ name, originalSize }) => {
        if (name !== wanted) return false;
        statedBytes += originalSize;
        return this.bytesRead + statedBytes <= LIMITS.bytes;
      },
    });
    // A part can have any name, and several sheets can point to the same one.
    checkSize(this.bytesRead + statedBytes);
    if (!part || !hasChecksumOf(this.bytes, part)) throw damagedWorkbook();
    readXml(part, listener, (share) =>
      this.onProgress?.(Math.min(1, (this.bytesRead + share * part.length) / this.xmlBytes)),
    );
    this.bytesRead += part.length;
  }
}

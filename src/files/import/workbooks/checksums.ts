// fflate does not compare checksums, and one damaged byte can inflate to sound XML with other values.

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++)
    remainder = remainder & 1 ? 0xedb88320 ^ (remainder >>> 1) : remainder >>> 1;
  return remainder;
});

const DIRECTORY_ENTRY = 0x02014b50;
const CHECKSUM_OFFSET = 16;

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++)
    crc = CRC_TABLE[(crc ^ bytes[index]!) & 0xff]! ^ (crc >>> 8);
  return ~crc;
}

/** Whether an entry of the zip's directory, which is at its end, has the checksum of this inflated part. */
export function hasChecksumOf(zip: Uint8Array, part: Uint8Array): boolean {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const checksum = crc32(part);
  for (let at = zip.length - CHECKSUM_OFFSET - 4; at >= 0; at--) {
    const isEntry = view.getUint32(at, true) === DIRECTORY_ENTRY;
    if (isEntry && view.getInt32(at + CHECKSUM_OFFSET, true) === checksum) return true;
  }
  return false;
}

import { InputError } from '@/plan/model/limits';
import { LOGO_LIMITS, type Logo } from '@/plan/model/presentation';
import { quoted } from '@/base/text';

const MOST_PIXELS = 40_000_000;

/** Draws the picture anew as a small PNG, so that nothing else in the file is kept or passed on. */
export async function readLogo(file: File): Promise<Logo> {
  if (file.size > LOGO_LIMITS.fileBytes) {
    throw new InputError(
      `${quoted(file.name)} has ${(Math.ceil(file.size / 1e5) / 10).toFixed(1)} MB, and a logo may have ${LOGO_LIMITS.fileBytes / 1e6} MB. Save it at a smaller size.`,
    );
  }
  const image = new Image();
  const loaded = new Promise<boolean>((resolve) => {
    image.addEventListener('load', () => resolve(true));
    image.addEventListener('error', () => resolve(false));
  });
  image.src = URL.createObjectURL(file);
  const isReadable = await loaded;
  URL.revokeObjectURL(image.src);
  const { naturalWidth, naturalHeight } = image;
  if (!isReadable || naturalWidth * naturalHeight === 0)
    throw new InputError(`${quoted(file.name)} cannot be read as a picture. Use a PNG, JPEG or SVG file.`);
  if (naturalWidth * naturalHeight > MOST_PIXELS)
    throw new InputError(
      `${quoted(file.name)} is ${naturalWidth} by ${naturalHeight} pixels, which is too large for a logo. Save it at a smaller size.`,
    );
  const scale = Math.min(LOGO_LIMITS.width / naturalWidth, LOGO_LIMITS.height / naturalHeight);
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.round(naturalWidth * scale));
  canvas.height = Math.max(1, Math.round(naturalHeight * scale));
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return { png: canvas.toDataURL('image/png'), width: canvas.width, height: canvas.height };
}

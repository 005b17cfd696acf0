import { download } from './download';

const MARGIN = 16;
const PNG_SCALE = 3;
const LONGEST_PNG_SIDE = 16_000;

/** The chart on white, with nothing that depends on the page. */
export async function downloadChart(
  chart: SVGSVGElement,
  name: string,
  format: 'svg' | 'png',
): Promise<void> {
  const [width, height] = [
    chart.viewBox.baseVal.width + 2 * MARGIN,
    chart.viewBox.baseVal.height + 2 * MARGIN,
  ];
  const content = [...chart.children].map((child) => new XMLSerializer().serializeToString(child)).join('');
  const type = ['font-size', 'font-family', 'fill']
    .map((key) => `${key}="${chart.getAttribute(key)}"`)
    .join(' ');
  const svg = new Blob(
    [
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${type}>`,
      `<rect width="100%" height="100%" fill="#fff"/><g transform="translate(${MARGIN} ${MARGIN})">${content}</g></svg>`,
    ],
    { type: 'image/svg+xml' },
  );
  if (format === 'svg') return download(svg, `${name}.svg`);

  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode();
  const scale = Math.min(PNG_SCALE, LONGEST_PNG_SIDE / height);
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  download(await canvas.convertToBlob(), `${name}.png`);
}

// A figure as a file that stands alone: styles are written out, and the fonts that it uses are embedded.
import type { Drawing } from './drawing';

const SVG = 'http://www.w3.org/2000/svg';
const MARGIN = 12;
const PNG_SCALE = 3;
/** The least of the browsers' limits on a canvas. */
const MAX_SIDE = 16_000;
const MAX_PIXELS = 16_000_000;

const PAINT = [
  ...['fill', 'fill-opacity', 'opacity', 'paint-order', 'visibility', 'display'],
  ...['stroke', 'stroke-width', 'stroke-opacity', 'stroke-dasharray', 'stroke-linecap', 'stroke-linejoin'],
];
const TYPE = [
  ...['font-family', 'font-size', 'font-style', 'font-weight', 'font-variant-caps', 'font-variant-ligatures'],
  ...['text-anchor', 'dominant-baseline', 'text-decoration-line', 'white-space'],
];

function faceOf(style: CSSStyleDeclaration): string {
  const family = style.getPropertyValue('font-family').split(',')[0].replace(/["']/g, '');
  const isBold = Number(style.getPropertyValue('font-weight')) > 500;
  return `${family} ${style.getPropertyValue('font-style') || 'normal'} ${isBold}`;
}

function styledCopy(layer: SVGGElement): { copy: SVGGElement; faces: Set<string> } {
  const copy = layer.cloneNode(true) as SVGGElement;
  const copies = copy.querySelectorAll<SVGElement>('*');
  const faces = new Set<string>();
  copy.removeAttribute('transform');
  layer.querySelectorAll('*').forEach((element, index) => {
    const style = getComputedStyle(element);
    const isText = element instanceof SVGTextContentElement;
    if (isText) faces.add(faceOf(style));
    for (const name of isText ? [...PAINT, ...TYPE] : PAINT) {
      copies[index].style.setProperty(name, style.getPropertyValue(name));
    }
  });
  return { copy, faces };
}

async function dataUrl(url: URL): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error('A font could not be fetched.');
  const font = new Blob([await response.arrayBuffer()], { type: 'font/woff2' });
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(font);
  });
}

/** The page's `@font-face` rules for these faces, named as `faceOf` names them, with the fonts inside. */
export async function embeddedFonts(faces: Set<string>): Promise<string> {
  const rules = [...document.styleSheets]
    .filter(({ href }) => !href || href.startsWith(location.origin))
    .flatMap((sheet) => [...sheet.cssRules])
    .filter((rule) => rule instanceof CSSFontFaceRule && faces.has(faceOf(rule.style)));
  const embed = async ({ cssText, parentStyleSheet }: CSSRule) => {
    const [written, path] = /url\("?([^")]+)"?\)/.exec(cssText) ?? [];
    if (!written) return '';
    const data = await dataUrl(new URL(path, parentStyleSheet?.href ?? document.baseURI));
    return cssText.replace(written, `url("${data}")`);
  };
  return (await Promise.all(rules.map(embed))).join('\n');
}

function element(name: string, attributes: Record<string, string | number>, text = ''): SVGElement {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.textContent = text;
  return made;
}

type Size = Pick<Drawing, 'width' | 'height'>;

function paddedSize({ width, height }: Size): Size {
  return { width: Math.ceil(width) + 2 * MARGIN, height: Math.ceil(height) + 2 * MARGIN };
}

/** The whole drawing, however it is zoomed, in the colours of the theme in force. */
export async function svgFile(layer: SVGGElement, drawing: Drawing, name: string): Promise<Blob> {
  const { copy, faces } = styledCopy(layer);
  const size = paddedSize(drawing);
  const fill = getComputedStyle(layer).getPropertyValue('--surface');
  const svg = element('svg', { ...size, viewBox: `${-MARGIN} ${-MARGIN} ${size.width} ${size.height}` });
  svg.append(
    element('title', {}, name),
    element('style', {}, await embeddedFonts(faces)),
    element('rect', { x: -MARGIN, y: -MARGIN, ...size, fill }),
    copy,
  );
  // XML has no way to write most control characters.
  const text = new XMLSerializer()
    .serializeToString(svg)
    .replace(/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu, '\uFFFD');
  return new Blob([text], { type: 'image/svg+xml' });
}

export function pngScale({ width, height }: Size): number {
  return Math.min(PNG_SCALE, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / width / height));
}

export async function pngOf(svg: Blob, size: Size): Promise<Blob> {
  const scale = pngScale(size);
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(Math.floor(size.width * scale), Math.floor(size.height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

export async function pngFile(layer: SVGGElement, drawing: Drawing, name: string): Promise<Blob> {
  return pngOf(await svgFile(layer, drawing, name), paddedSize(drawing));
}

import { useStore } from '../store';
import { useSaving } from './saving';

/** A text's words joined by hyphens, for the name of a file. Undefined if it has none. */
export function hyphenated(text: string, longest: number): string | undefined {
  return text
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-')
    .slice(0, longest);
}

/** The open analysis's title, fit to name a file. */
export function fileStem(): string {
  return hyphenated(useSaving.getState().draft?.title.toLowerCase() ?? '', 80) ?? 'analysis';
}

export function download(name: string, content: Blob) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function downloadAnalysis() {
  download(`${fileStem()}.ot`, new Blob([useStore.getState().text], { type: 'application/octet-stream' }));
}

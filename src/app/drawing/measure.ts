import { useEffect, useState } from 'react';

const SERIF = '"Charis SIL", "Winnow Early Serif", Charter, Georgia, serif';

let context: CanvasRenderingContext2D | null | undefined;

/** The width of a text in the serif face, in which figures are set. */
export function textWidth(text: string, size: number, smallCaps = false): number {
  context ??= document.createElement('canvas').getContext('2d');
  if (!context) return text.length * size * 0.6;
  context.font = `${smallCaps ? 'small-caps ' : ''}${size}px ${SERIF}`;
  return context.measureText(text).width;
}

/** Whether `textWidth` can be trusted: the face has loaded, or never will. */
export function useFontReady(): boolean {
  const [ready, setReady] = useState(() => document.fonts.check(`16px ${SERIF}`));
  useEffect(() => {
    const settle = () => setReady(true);
    document.fonts.load(`16px ${SERIF}`).then(settle, settle);
  }, []);
  return ready;
}

import { useEffect, useState } from 'react';

const USUAL_REM_PX = 16;

function measure(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize) / USUAL_REM_PX;
}

/** How many times the usual size the type is. A presentation, or the reader's settings, can enlarge it. */
export function useScale(): number {
  const [scale, setScale] = useState(measure);
  useEffect(() => {
    const remeasure = () => setScale(measure());
    remeasure();
    addEventListener('resize', remeasure);
    return () => removeEventListener('resize', remeasure);
  }, []);
  return scale;
}

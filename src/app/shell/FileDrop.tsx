import { useEffect, useState } from 'react';
import { usePastedCells } from '../files/usePastedCells';
import { openFiles } from '../files/openFiles';

/** Takes a file dropped anywhere on the page, before the editor or the browser can, and cells pasted anywhere. */
export function FileDrop() {
  const [over, setOver] = useState(false);
  usePastedCells();
  useEffect(() => {
    function onDrag(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') void openFiles([...event.dataTransfer.files]);
    }
    const controller = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { capture: true, signal: controller.signal });
    }
    return () => controller.abort();
  }, []);
  return over && <div className="file-drop">Drop an analysis, a sheet or a word list to open it</div>;
}

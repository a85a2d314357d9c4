import { useEffect, useState, type RefObject } from 'react';

/** Whether a box that scrolls has more before and after what is in sight. It looks again when `content` changes. */
export function useOverflow(ref: RefObject<HTMLElement | null>, content: unknown) {
  const [before, setBefore] = useState(false);
  const [after, setAfter] = useState(false);
  useEffect(() => {
    const box = ref.current;
    if (!box) return undefined;
    const look = () => {
      const passed = box.scrollLeft + box.scrollTop;
      setBefore(passed > 1);
      setAfter(box.scrollWidth - box.clientWidth + box.scrollHeight - box.clientHeight - passed > 1);
    };
    // An observer reports once the page is laid out anyway, where asking at once would hold up a drop.
    const observer = new ResizeObserver(look);
    for (const element of [box, ...box.children]) observer.observe(element);
    box.addEventListener('scroll', look);
    return () => {
      observer.disconnect();
      box.removeEventListener('scroll', look);
    };
  }, [ref, content]);
  return { before, after };
}

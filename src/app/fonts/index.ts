import './fonts.css';

const WHOLE = { wholeSerif: 'Charis SIL', wholeMono: 'Noto Sans Mono' };

/** Puts each whole font in the place of its subset. If one fails to come, the subset is still next in line. */
export function fetchWholeFonts() {
  for (const [flag, family] of Object.entries(WHOLE)) {
    const use = () => void (document.documentElement.dataset[flag] = '');
    document.fonts.load(`1em "${family}"`).then(use, use);
  }
}

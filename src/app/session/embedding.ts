// An embedded tableau belongs to somebody else's page. It is never saved, and its link stays in the address.
import type { DecodedLink } from '../../formats/link';
import { useStore } from '../store';
import { notify } from '../store/messages';

/** A broken link cannot say what it is, so in a frame it is taken for an embedded one. */
export function isEmbedded(decoded: DecodedLink): boolean {
  return decoded.ok ? decoded.link.mode === 'embed' : location.hash !== '' && self !== top;
}

export function startEmbedded(decoded: DecodedLink) {
  addEventListener('hashchange', () => location.reload());
  useStore.setState({ mode: 'embed' });
  if (!decoded.ok) return notify({ tone: 'problem', message: decoded.message });
  const { text, input = 0 } = decoded.link;
  useStore.setState({ analysisId: 'embedded', text: text.replace(/\r\n?/g, '\n'), selectedInput: input });
}

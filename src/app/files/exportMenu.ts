import { FORMATS, WRITERS } from '../../engine/exports/writers';
import type { MenuItem } from '../ui/menuItems';

export function exportItems(): MenuItem[] {
  return FORMATS.map((format) => ({
    title: WRITERS[format].title,
    run: () => void import('./exporting').then(({ exportAs }) => exportAs(format)),
  }));
}

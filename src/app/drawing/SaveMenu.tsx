import type { RefObject } from 'react';
import { download, fileStem, hyphenated } from '../session/downloads';
import { notify } from '../store/messages';
import { Icon } from '../ui/Icon';
import { MenuButton } from '../ui/MenuButton';
import type { Drawing } from './drawing';
import { pngFile, svgFile } from './saving';

const FILES = { svg: svgFile, png: pngFile };

interface Props {
  name: string;
  drawing: Drawing;
  /** The group that it is drawn in. */
  layer: RefObject<SVGGElement | null>;
}

export function SaveMenu({ name, drawing, layer }: Props) {
  async function save(type: keyof typeof FILES) {
    if (!layer.current) return;
    const words = hyphenated(name.toLowerCase(), 40) ?? '';
    try {
      const file = await FILES[type](layer.current, drawing, name);
      download(`${fileStem()}-${words}.${type}`, file);
    } catch {
      notify({ tone: 'problem', message: 'The picture could not be saved. Reload the page and try again.' });
    }
  }

  const saveItems = [
    { title: 'Save as SVG', run: () => void save('svg') },
    { title: 'Save as PNG', run: () => void save('png') },
  ];

  return (
    <MenuButton label="Save the picture" className="button quiet" groups={() => [{ items: saveItems }]}>
      Save <Icon name="down" />
    </MenuButton>
  );
}

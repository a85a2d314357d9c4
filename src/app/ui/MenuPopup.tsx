import * as Menu from '@radix-ui/react-dropdown-menu';
import type { RefObject } from 'react';
import { Icon } from './Icon';
import type { MenuGroup, MenuItem } from './menuItems';

interface Props {
  label: string;
  groups: MenuGroup[];
  button: RefObject<HTMLButtonElement | null>;
  close(): void;
}

export default function MenuPopup({ label, groups, button, close }: Props) {
  function choose(item: MenuItem) {
    button.current?.focus();
    item.run();
  }
  return (
    <Menu.Root open modal={false} onOpenChange={close}>
      <Menu.Trigger asChild>
        <span className="menu-place" aria-hidden />
      </Menu.Trigger>
      <Menu.Portal container={button.current?.closest('main, header, footer')}>
        <Menu.Content
          className="menu"
          aria-label={label}
          aria-labelledby={undefined}
          sideOffset={6}
          collisionPadding={8}
          onFocus={({ currentTarget, relatedTarget }) => {
            if (relatedTarget === button.current)
              currentTarget.querySelector<HTMLElement>('.menu-item')?.focus();
          }}
          onEscapeKeyDown={() => button.current?.focus()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onPointerDownOutside={(event) => {
            if (event.target instanceof Node && button.current?.contains(event.target))
              event.preventDefault();
          }}
          onFocusOutside={(event) => event.target === button.current && event.preventDefault()}
        >
          {groups
            .filter(({ items }) => items.length)
            .map(({ title, items }) => (
              <Menu.Group key={items[0].title} className="menu-group" aria-label={title}>
                {title && <Menu.Label className="menu-title">{title}</Menu.Label>}
                {items.map((item) => (
                  <Menu.Item
                    key={item.title}
                    className="menu-item"
                    onSelect={() => choose(item)}
                    {...(item.checked !== undefined && {
                      role: 'menuitemradio',
                      'aria-checked': item.checked,
                    })}
                  >
                    {item.title}
                    {item.checked && <Icon name="check" />}
                  </Menu.Item>
                ))}
              </Menu.Group>
            ))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}

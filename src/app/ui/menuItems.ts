export interface MenuItem {
  title: string;
  run(): void;
  /** Set on items of which one is chosen. */
  checked?: boolean;
}

export interface MenuGroup {
  title?: string;
  items: MenuItem[];
}

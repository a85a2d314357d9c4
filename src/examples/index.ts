// The gallery. A file's name is two characters and an id. The first is its group, and the second its place there.
export interface Example {
  id: string;
  group: string;
  title: string;
  text: string;
}

const files = import.meta.glob<string>('./*.ot', { eager: true, query: '?raw', import: 'default' });

export const examples: Example[] = Object.keys(files)
  .sort()
  .map((path) => {
    const id = path.replace(/^\.\/\w\d-|\.ot$/g, '');
    const text = files[path];
    return { id, group: path.charAt('./'.length), title: /^title "(.*)"$/m.exec(text)?.[1] ?? id, text };
  });

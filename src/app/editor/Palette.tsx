import { useRef, useState, type KeyboardEvent } from 'react';
import { CHARACTER_GROUPS, findCharacters, shown, type Character } from '../../language/ipa/names';
import './palette.css';

interface Props {
  onInsert(symbol: string): void;
  /** Hands the keyboard back to the text. */
  onReturn(): void;
  onClose(): void;
}

/** The key that an arrow leads to: the next in order, or the nearest in the next row on the screen. */
function neighbour(keys: HTMLElement[], from: HTMLElement, arrow: string): HTMLElement | undefined {
  const index = keys.indexOf(from);
  if (arrow === 'Home' || arrow === 'End') return keys.at(arrow === 'Home' ? 0 : -1);
  if (arrow === 'ArrowLeft' || arrow === 'ArrowRight') return keys[index + (arrow === 'ArrowLeft' ? -1 : 1)];
  if (arrow !== 'ArrowUp' && arrow !== 'ArrowDown') return undefined;
  const onward = arrow === 'ArrowUp' ? keys.slice(0, index).reverse() : keys.slice(index);
  const top = onward.find((key) => key.offsetTop !== from.offsetTop)?.offsetTop;
  const distance = (key: HTMLElement) => Math.abs(key.offsetLeft - from.offsetLeft);
  return onward.filter((key) => key.offsetTop === top).sort((a, b) => distance(a) - distance(b))[0];
}

export default function Palette({ onInsert, onReturn, onClose }: Props) {
  const [query, setQuery] = useState('');
  const [focused, setFocused] = useState<Character>();
  const [pointed, setPointed] = useState<Character>();

  const found = findCharacters(query);
  const groups = query.trim() ? [{ title: 'Found', characters: found }] : CHARACTER_GROUPS;
  const current = focused && found.includes(focused) ? focused : found.at(0);
  const captioned = pointed && found.includes(pointed) ? pointed : current;

  function takeCurrent(event: KeyboardEvent) {
    if (event.key === 'Enter' && current) onInsert(current.symbol);
  }

  return (
    <section
      className="palette"
      aria-label="IPA palette"
      onKeyDown={(event) => event.key === 'Escape' && onClose()}
    >
      <div className="palette-head">
        <input
          className="field"
          type="text"
          aria-label="Find a symbol"
          placeholder="Find: velar nasal"
          autoFocus
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setFocused(undefined);
          }}
          onKeyDown={takeCurrent}
        />
        <Caption character={captioned} />
      </div>
      <Board
        groups={groups}
        current={current}
        focus={setFocused}
        point={setPointed}
        {...{ onInsert, onReturn }}
      />
    </section>
  );
}

function Caption({ character }: { character?: Character }) {
  if (!character) return <p className="palette-caption">No symbol has that name.</p>;
  return (
    <p className="palette-caption">
      <kbd>\{character.name}</kbd> {character.description}
    </p>
  );
}

interface BoardProps extends Omit<Props, 'onClose'> {
  groups: readonly { title: string; characters: readonly Character[] }[];
  /** The one key that Tab stops at. */
  current?: Character;
  focus(character: Character): void;
  point(character: Character | undefined): void;
}

function Board({ groups, current, focus, point, onInsert, onReturn }: BoardProps) {
  const board = useRef<HTMLDivElement>(null);

  function move(event: KeyboardEvent<HTMLElement>) {
    const keys = [...(board.current?.querySelectorAll('button') ?? [])];
    const next = neighbour(keys, event.currentTarget, event.key);
    if (!next) return;
    event.preventDefault();
    point(undefined);
    next.focus();
  }

  const keyFor = (character: Character) => (
    <button
      key={character.name}
      type="button"
      tabIndex={character === current ? 0 : -1}
      aria-label={`${shown(character.symbol)} ${character.name}, ${character.description}`}
      onFocus={() => focus(character)}
      onPointerEnter={() => point(character)}
      onPointerLeave={() => point(undefined)}
      onKeyDown={move}
      onClick={(event) => {
        onInsert(character.symbol);
        const byPointer = event.detail > 0;
        if (byPointer) onReturn();
      }}
    >
      {shown(character.symbol)}
    </button>
  );

  return (
    <div className="palette-board" role="toolbar" aria-label="Symbols" ref={board}>
      {groups.map(({ title, characters }) => (
        <div key={title} className="palette-group" role="group" aria-label={title}>
          <span className="muted" aria-hidden="true">
            {title}
          </span>
          <div className="form">{characters.map(keyFor)}</div>
        </div>
      ))}
    </div>
  );
}

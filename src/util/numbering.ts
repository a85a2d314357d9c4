// Numberings for the inner loops, where a Map with a key made for it would be several times slower.
import { Scratch } from './scratch';

/** Numbers pairs of whole numbers from 0, in order of first sight. */
export class PairNumbering {
  size = 0;
  /** Three entries a slot: the pair, and its number plus one. */
  private slots = new Int32Array(3 * 64);

  of(a: number, b: number): number {
    const slot = this.slotOf(a, b);
    const { slots } = this;
    if (slots[slot + 2] > 0) return slots[slot + 2] - 1;
    slots[slot] = a;
    slots[slot + 1] = b;
    slots[slot + 2] = ++this.size;
    if (this.size * 6 > slots.length) this.grow();
    return this.size - 1;
  }

  private slotOf(a: number, b: number): number {
    const { slots } = this;
    const last = slots.length / 3 - 1;
    const hash = Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b);
    for (let at = (hash ^ (hash >>> 15)) & last; ; at = (at + 1) & last) {
      if (slots[3 * at + 2] === 0 || (slots[3 * at] === (a | 0) && slots[3 * at + 1] === (b | 0)))
        return 3 * at;
    }
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 4));
    for (let from = 0; from < old.length; from += 3) {
      if (old[from + 2] === 0) continue;
      const slot = this.slotOf(old[from], old[from + 1]);
      for (let i = 0; i < 3; i++) slots[slot + i] = old[from + i];
    }
  }
}

/** Numbers lists of whole numbers from 0, in order of first sight, and keeps them end to end. */
export class ListNumbering {
  private readonly items = new Scratch(16);
  private readonly ends = [0];
  /** A list is known by its hash, and by how many earlier lists had that hash. */
  private readonly numbers = new PairNumbering();

  get size(): number {
    return this.numbers.size;
  }

  of(list: readonly number[]): number {
    let hash = list.length;
    for (let at = 0; at < list.length; at++) hash = Math.imul(hash ^ (hash >>> 13) ^ list[at], 0x9e3779b1);
    for (let earlier = 0; ; earlier++) {
      const number = this.numbers.of(hash, earlier);
      if (number === this.ends.length - 1) return this.add(list);
      if (this.holds(number, list)) return number;
    }
  }

  at(number: number): number[] {
    return this.items.slice(this.ends[number], this.ends[number + 1]);
  }

  get totalLength(): number {
    return this.items.length;
  }

  private add(list: readonly number[]): number {
    for (let at = 0; at < list.length; at++) this.items.push(list[at]);
    return this.ends.push(this.items.length) - 2;
  }

  private holds(number: number, list: readonly number[]): boolean {
    const from = this.ends[number];
    if (this.ends[number + 1] - from !== list.length) return false;
    for (let at = 0; at < list.length; at++) if (this.items.at(from + at) !== list[at]) return false;
    return true;
  }
}

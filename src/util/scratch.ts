// Typed room for long lists of integers. An array that grows by `push` is copied many times, and touches about four
// times as much memory, which is where the time of a large search goes.
const FIRST_ROOM = 1024;
const MOST_ROOM_KEPT = 1 << 20;

export type Room = Int32Array<ArrayBuffer>;

/** The same numbers with more room after them. Room that is never written to costs nothing. */
export function widened(room: Room): Room {
  const more = new Int32Array(4 * room.length);
  more.set(room);
  return more;
}

/** Room in which one list of integers after another is built. */
export class Scratch {
  length = 0;
  private room: Room;

  constructor(firstRoom = FIRST_ROOM) {
    this.room = new Int32Array(firstRoom);
  }

  /** Work that was cut short may have left a list behind. */
  begin(): this {
    this.length = 0;
    if (this.room.length > MOST_ROOM_KEPT) this.room = new Int32Array(FIRST_ROOM);
    return this;
  }

  push(value: number): void {
    if (this.length === this.room.length) this.room = widened(this.room);
    this.room[this.length++] = value;
  }

  at(index: number): number {
    return this.room[index];
  }

  slice(from: number, to: number): number[] {
    const { room } = this;
    const list = new Array<number>(to - from);
    for (let at = from; at < to; at++) list[at - from] = room[at];
    return list;
  }

  finish(): number[] {
    const list = this.slice(0, this.length);
    this.begin();
    return list;
  }
}

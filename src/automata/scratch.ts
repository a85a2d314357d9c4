const FIRST_ROOM = 1024;
const MOST_ROOM_KEPT = 1 << 20;

/** Room in which one list of integers after another is built. An array that grows by `push` is copied many times. */
export class Scratch {
  length = 0;
  private room = new Int32Array(FIRST_ROOM);

  /** Work that was cut short may have left a list behind. */
  begin(): this {
    this.length = 0;
    return this;
  }

  push(value: number): void {
    if (this.length === this.room.length) {
      const more = new Int32Array(4 * this.length);
      more.set(this.room);
      this.room = more;
    }
    this.room[this.length++] = value;
  }

  finish(): number[] {
    const { room, length } = this;
    const list = new Array<number>(length);
    for (let at = 0; at < length; at++) list[at] = room[at];
    if (room.length > MOST_ROOM_KEPT) this.room = new Int32Array(FIRST_ROOM);
    return list;
  }
}

/** A list of numbers that grows. */
export class Growing {
  items = new Uint16Array(256);
  length = 0;

  append(from: Uint16Array, start: number, count: number): void {
    this.makeRoom(count);
    for (let i = 0; i < count; i++) this.items[this.length++] = from[start + i];
  }

  appendImages(base: Int32Array, image: (g: number) => number): void {
    this.makeRoom(base.length);
    for (let i = 0; i < base.length; i++) this.items[this.length++] = image(base[i]);
  }

  private makeRoom(count: number): void {
    if (this.length + count <= this.items.length) return;
    const larger = new Uint16Array(Math.max(2 * this.items.length, this.length + count));
    larger.set(this.items);
    this.items = larger;
  }
}

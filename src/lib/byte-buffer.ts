const MOST_BYTES_PER_UNIT = 3;
const encoder = new TextEncoder();

/** Gathers UTF-8 in memory that it uses again and again, so that long output makes no garbage. */
export class ByteBuffer {
  length = 0;
  private bytes = new Uint8Array(2 ** 12);

  addBytes(bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  addText(text: string): void {
    this.makeRoom(text.length * MOST_BYTES_PER_UNIT);
    this.length += encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  /** Empties it. What it gives is written over by whatever is added next. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  private makeRoom(size: number): void {
    if (this.length + size <= this.bytes.length) return;
    const grown = new Uint8Array(2 * (this.length + size));
    grown.set(this.bytes);
    this.bytes = grown;
  }
}

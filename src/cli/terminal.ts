// Controls could drive the terminal, and bidirectional overrides could reorder what stands around them.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

/** One line of text that a terminal shows and does not obey. Within JSON the escapes mean the same characters. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

let readerLeft = false;

/** A reader that has seen enough, as `head` has, is no error. The command still ends with its own status. */
export function watchOutput(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    readerLeft = true;
    if (error.code === "EPIPE") return;
    printError(`The output can’t be written: ${error.message}`);
    process.exit(2);
  });
}

/** For text that is `printable` already. Waits for the reader after each piece, which may then be written over. */
export async function writeBytes(pieces: Iterable<Uint8Array>): Promise<void> {
  for (const piece of pieces) {
    if (readerLeft) return;
    if (await new Promise((resolve) => process.stdout.write(piece, resolve))) return;
  }
}

export function printLines(lines: Iterable<string>): Promise<void> {
  return writeBytes([Buffer.from(Array.from(lines, (line) => `${printable(line)}\n`).join(""))]);
}

export function printError(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** Columns padded to their widest cell. */
export function alignedRows(rows: string[][]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells)
    for (const [index, cell] of row.entries()) widths[index] = Math.max(widths[index] ?? 0, cell.length);
  return cells.map((row) =>
    row
      .map((cell, index) => cell.padEnd(widths[index] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

/** "1,204". */
export function figure(count: number): string {
  // Not `toLocaleString`: loading the locale data costs the command line more than reading a small file.
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1,204 runs". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${figure(count)} ${count === 1 ? noun : plural}`;
}

/** "A, B and C", or "A, B, C, D and 9 more". */
export function listed(names: readonly string[], most = 4, conjunction = "and"): string {
  const shown = names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}` : (shown[0] ?? "");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, "")}…` : text;
}

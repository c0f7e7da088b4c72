/** Forward slashes, no `.` or `..`, and accents composed, as macOS stores them apart. */
export function normalisePath(path: string): string {
  const steps: string[] = [];
  for (const step of path.normalize("NFC").split(/[\\/]/)) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** With its closing slash; empty at the top. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The path that a relative URL in the part `from` names. */
export function resolveReference(from: string, reference: string): string {
  let path = reference.replace(/[?#].*/s, "");
  try {
    path = decodeURIComponent(path);
  } catch {
    // A stray percent sign stands for itself.
  }
  return normalisePath(path.startsWith("/") ? path : folderOf(from) + path);
}

const AMERICAN: [RegExp, string][] = [
  [/colour/g, "color"],
  [/centred/g, "centered"],
  [/centre/g, "center"],
  [/mitre/g, "miter"],
  [/grey/g, "gray"],
  [/towards/g, "toward"],
  [/(?<=al)is(?=ed|ation)/g, "iz"],
];

/** Equal for two ways to type one name: case, spaces, punctuation and British or American spelling aside. */
export function spellingKey(text: string): string {
  const lower = AMERICAN.reduce((words, [british, american]) => words.replace(british, american), text.toLowerCase());
  // A hyphen before a digit is a sign, and a stop before one is a decimal point.
  return lower.replace(/[\s_,:'’()[\]]|[-.](?!\d)/g, "") || lower;
}

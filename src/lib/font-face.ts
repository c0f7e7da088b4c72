export type GenericFamily = "serif" | "sans-serif" | "monospace";

/** A font that this machine has. */
export interface Face {
  /** A document's own family, if it is installed. */
  name: string | undefined;
  /** What is drawn in place of a missing family, or of letters that it lacks. */
  kind: GenericFamily;
  weight: number;
  italic: boolean;
  smallCaps: boolean;
}

const STAND_INS: Record<GenericFamily, string> = {
  serif: '"Times New Roman", "Liberation Serif", Times, serif',
  "sans-serif": 'Arial, "Liberation Sans", Helvetica, sans-serif',
  monospace: '"Courier New", "Liberation Mono", Courier, monospace',
};

/** All but letters, digits and spaces are escaped, so no name can end the string. */
export function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;
}

export function cssFamilies({ name, kind }: Face): string {
  return name === undefined ? STAND_INS[kind] : `${cssString(name)}, ${STAND_INS[kind]}`;
}

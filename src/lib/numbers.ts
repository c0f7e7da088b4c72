export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** Channels from 0 to 255, as two lower-case hexadecimal digits each. */
export function hexOf(channels: readonly number[]): string {
  return channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("");
}

/** Far beyond any real length or scale, and small enough that their products stay finite. */
export const bounded = (number: number): number => clamp(number, -1e9, 1e9);

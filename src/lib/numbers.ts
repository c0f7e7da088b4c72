export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** Channels from 0 to 255, as two lower-case hexadecimal digits each. */
export function hexOf(channels: readonly number[]): string {
  return channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("");
}

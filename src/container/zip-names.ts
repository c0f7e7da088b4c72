import crc from "crc-32";

// TextDecoder lacks the code page that the zip format prescribes for names without the UTF-8 flag.
const CODE_PAGE_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";
const UTF8 = new TextDecoder("utf-8", { fatal: true });

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Many writers use UTF-8 without setting its flag, so the bytes decide. `unicodePath` is Info-ZIP's field:
 * a version, the checksum of the name that it stands for, and that name in UTF-8.
 */
export function entryName(bytes: Uint8Array, unicodePath: DataView | undefined): string {
  const current = unicodePath && unicodePath.byteLength > 5 && unicodePath.getInt32(1, true) === crc.buf(bytes);
  return (
    asUtf8(
      current ? new Uint8Array(unicodePath.buffer, unicodePath.byteOffset + 5, unicodePath.byteLength - 5) : bytes,
    ) ?? Array.from(bytes, (byte) => CODE_PAGE_437[byte - 128] ?? String.fromCharCode(byte)).join("")
  );
}

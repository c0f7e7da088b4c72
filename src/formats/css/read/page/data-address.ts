export interface DataAddress {
  /** In lower case: "text/css". */
  type: string;
  charset: string | undefined;
  bytes: Uint8Array;
}

const bytesOf = (binary: string): Uint8Array => Uint8Array.from(binary, (character) => character.charCodeAt(0));

/** One character for each byte of UTF-8, with `%20` and the like decoded. */
function percentDecoded(text: string): string {
  let binary = "";
  for (const byte of new TextEncoder().encode(text)) binary += String.fromCharCode(byte);
  return binary.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** Undefined where a browser would fail to load it. */
export function readDataAddress(address: string): DataAddress | undefined {
  // As in any address, a `#` ends it: `color: #f00` must be written with `%23`.
  const [, header, body = ""] = /^data:([^,#]*),([^#]*)/i.exec(address.replace(/[\t\n\r]/g, "")) ?? [];
  if (header === undefined) return undefined;
  const type = header.split(";")[0]?.trim().toLowerCase() || "text/plain";
  const charset = /;\s*charset="?([\w:.-]+)/i.exec(header)?.[1];
  try {
    const binary = percentDecoded(body);
    return { type, charset, bytes: bytesOf(/;\s*base64\s*$/i.test(header) ? atob(binary) : binary) };
  } catch {
    return undefined;
  }
}

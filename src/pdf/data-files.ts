// What the library needs for a PDF that leaves out its fonts: the usual Asian encodings, and the two symbol fonts.
const FILES = import.meta.glob<string>(
  [
    "../../node_modules/pdfjs-dist/cmaps/Adobe-*-UCS2.bcmap",
    "../../node_modules/pdfjs-dist/cmaps/{90ms-RKSJ,GBK-EUC,ETen-B5,ETenms-B5,KSCms-UHC}-[HV].bcmap",
    "../../node_modules/pdfjs-dist/cmaps/Uni{JIS,GB,CNS,KS}-{UCS2,UTF16}-[HV].bcmap",
    "../../node_modules/pdfjs-dist/standard_fonts/Foxit{Symbol,Dingbats}.pfb",
  ],
  { query: "?url&inline", import: "default", exhaustive: true },
);

/** `name` is a path in the library's package. */
export async function bytesOfDataFile(name: string): Promise<Uint8Array> {
  const address = await FILES[`../../node_modules/pdfjs-dist/${name}`]?.();
  if (address === undefined) throw new Error(`${name} is not bundled.`);
  return Uint8Array.from(atob(address.slice(address.indexOf(",") + 1)), (character) => character.charCodeAt(0));
}

import { prepend } from "../../../cascade/chain.ts";
import type { Layer } from "../../../cascade/stack.ts";
import type { Style } from "../../../cascade/style.ts";

function defaultLayer(values: ReadonlyMap<string, string>): Layer {
  const block = { source: null, label: "Word’s own", values, baseline: true };
  return {
    id: "default",
    kind: "default",
    caption: "default",
    chain: prepend(block),
    because: () => "nothing in the document sets it, so Word uses its own default",
  };
}

/** A file with no styles at all gets the font and size of Word's template. */
export function ownDefaults(hasStyles: boolean): ReadonlyMap<string, string> {
  return new Map([
    ["rPr.sz", hasStyles ? "20" : "24"],
    ["rPr.rFonts.ascii", hasStyles ? "Times New Roman" : "Aptos"],
  ]);
}

export function textDefaults(hasStyles: boolean): Layer {
  const layer = defaultLayer(ownDefaults(hasStyles));
  if (hasStyles) {
    return {
      ...layer,
      assumed: "The file does not state this value. Word’s own default is assumed, and may differ between versions.",
    };
  }
  return {
    ...layer,
    because: () => "the document has no styles at all, so Word uses its own",
    assumed: "A current Word shows such a file in Aptos 12 pt. Earlier versions have other defaults.",
  };
}

export function tableDefaults(): Layer {
  return defaultLayer(new Map(["firstRow", "firstColumn", "noVBand"].map((name) => [`tblPr.tblLook.${name}`, "true"])));
}

/** What Word's own Normal Table has. A file that says the same is not contradicted. */
const NORMAL_TABLE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    tblInd: 0,
    "tblCellMar.top": 0,
    "tblCellMar.left": 108,
    "tblCellMar.bottom": 0,
    "tblCellMar.right": 108,
  }).flatMap(([name, width]) => [
    [`tblPr.${name}.w`, String(width)],
    [`tblPr.${name}.type`, "dxa"],
  ]),
);

/** Why a declaration in Normal Table or Default Paragraph Font does not count. */
export function ignoredInFixedStyle(style: Style, name: string, value: string): string | undefined {
  if (style.kind === "table" && (name === "" || NORMAL_TABLE.get(name) === value)) return undefined;
  return `Word has its own ${style.name}, and ignores the formatting that a file gives that style`;
}

import { attributeNames, fold, type Stack } from "../../../cascade/stack.ts";
import type { Style } from "../../../cascade/style.ts";
import { printXml } from "../../../container/xml-excerpt.ts";
import type { Listing } from "../../format.ts";
import type { Definitions } from "../read/parts.ts";
import { PLAIN_VALUE, themeAttributes } from "../read/theme.ts";
import { styleElement } from "../write/styles.ts";

/** A style as one element with no parent. `stack` is its chain alone, without the document's defaults. */
export function rolledUpListing(style: Style, stack: Stack, { theme, sheet }: Definitions): Listing {
  const values = new Map<string, string>();
  for (const name of attributeNames(stack)) {
    const { winner } = fold(stack, name);
    if (!winner) continue;
    values.set(name, winner.value);
    if (!theme.entryBehind(name, winner.block.values)) continue;
    for (const companion of [...themeAttributes(name), name + PLAIN_VALUE]) {
      const value = winner.block.values.get(companion);
      if (value !== undefined) values.set(companion, value);
    }
  }
  const name = sheet.writtenNames.get(style.id) ?? style.name;
  return { title: `${style.name}, rolled up`, text: printXml(styleElement({ ...style, name, parent: null, values })) };
}

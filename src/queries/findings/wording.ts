import type { Style } from "../../cascade/style.ts";
import { listed } from "../../lib/wording.ts";

/** With their groups, as two groups may hold the same name. */
export const namesOf = (styles: Style[]): string =>
  listed(styles.map(({ group, name }) => (group ? `${name} (${group})` : name)));

import type { SingleEdit } from "../../cascade/edit.ts";
import { counted, listed } from "../../lib/wording.ts";
import type { Fixer } from "./fixer.ts";
import { ownerOf } from "./style-edits.ts";

const CODE = "repeated-override";

/** Follows the remedy that names a style to edit. A whole clean-up never does, so a book's styles stay alike. */
export const redefineAsAdvised: Fixer = async (draft, { redefinition }) => {
  const { resolution, editing, fixes, left } = draft;
  const { content, cascade, overlay, vocabulary } = resolution;
  const style = redefinition && cascade.graph.get(redefinition.style);
  const key = `${CODE} redefine`;
  if (!style || left.has(key) || fixes.some((fix) => fix.key === key)) return;
  const { markup, names, runs } = redefinition;
  const settingOf = editing.settingOf ?? String;
  const settings = new Set(names.map(settingOf));
  const values = [...markup.values].filter(
    ([name]) => settings.has(settingOf(name)) && editing.fitsIn(style.kind, name),
  );
  if (values.length === 0) return;

  const inStyle = runs.filter((run) => cascade.applied(overlay.markup(content.paragraphOf(run))).style === style);
  const type = markup.role === "run" ? "run" : "paragraph";
  const indexes = type === "run" ? inStyle : [...new Set(inStyle.map((run) => content.paragraphOf(run).index))];
  const edits: SingleEdit[] = [
    ...values.map(([name, value]): SingleEdit => ({ op: "set", owner: ownerOf(style), name, value })),
    { op: "format", type, indexes, values: Object.fromEntries(values.map(([name]) => [name, null])) },
  ];
  const labels = [...new Set(values.map(([name]) => vocabulary.describe(name).label))];
  const label = `Put ${listed(labels, 3)} in ${style.name}, in place of overrides on ${counted(indexes.length, type)}`;
  await draft.addWhole([{ key, code: CODE, label, edits }]);
  if (left.has(key)) draft.leave(key, CODE, `${style.name} is not redefined, as other text would change with it.`);
};

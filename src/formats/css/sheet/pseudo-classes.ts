import nthCheck from "nth-check";
import { entryOf } from "../../../cascade/group.ts";
import { closest, type Element } from "../page/element.ts";

const NEVER = ":not(*)";
const FIELD = ":is(input, select, textarea)";
const TYPED =
  ":is(textarea, input:not([type=checkbox], [type=radio], [type=button], [type=submit], [type=reset], [type=image], [type=file], [type=range], [type=color], [type=hidden]))";

/** The page is at rest: nothing is hovered, focused, visited, targeted or being edited. */
const AT_REST = `hover active visited focus focus-visible focus-within target target-current user-valid user-invalid
  autofill -webkit-autofill fullscreen -webkit-full-screen modal popover-open picture-in-picture host host-context state
  active-view-transition active-view-transition-type window-inactive past current future -webkit-drag`.split(/\s+/);

/** They hang on checking a form's values, which the resolver does not do. */
export const UNDECIDED_PSEUDO_CLASSES = new Set(["valid", "invalid", "in-range", "out-of-range"]);

const checks = new Map<string, (index: number) => boolean>();
const nth = (formula: string | null | undefined, index: number): boolean =>
  entryOf(checks, formula ?? "", () => nthCheck(formula ?? ""))(index);

function directionOf(element: Element): string {
  const holder = closest(element, (each) => /^(ltr|rtl)$/i.test(each.attributes.get("dir") ?? ""));
  return holder?.attributes.get("dir")?.toLowerCase() ?? "ltr";
}

/** For css-select, where it has no answer, another one than browsers, or one that counts siblings each time. */
export const PSEUDO_CLASSES: Record<string, string | ((element: Element, argument?: string | null) => boolean)> = {
  ...Object.fromEntries(AT_REST.map((name) => [name, NEVER])),
  ...Object.fromEntries(
    [...UNDECIDED_PSEUDO_CLASSES].map((name) => [name, ":is(input, select, textarea, form, fieldset)"]),
  ),
  scope: ":root",
  "any-link": ":is(a, area)[href]",
  "-webkit-any-link": ":any-link",
  open: ":is(details, dialog)[open]",
  default: ":checked",
  indeterminate: "progress:not([value])",
  disabled:
    ":is(button, input, select, textarea, optgroup, option, fieldset)[disabled], optgroup[disabled] > option, fieldset[disabled] :is(button, input, select, textarea, fieldset):not(fieldset[disabled] > legend:first-of-type *)",
  optional: `:is(${FIELD}, button):not(:required)`,
  "read-write": `${TYPED}:not([readonly], :disabled), [contenteditable]:not([contenteditable=false])`,
  "read-only": ":not(:read-write)",
  "placeholder-shown": "input[placeholder]:is(:not([value]), [value='']), textarea[placeholder]:empty",
  defined: (element) => !element.name.includes("-"),
  empty: (element) => element.content.length === 0,
  dir: (element, direction) => directionOf(element) === direction?.trim().toLowerCase(),
  "nth-child": (element, formula) => nth(formula, element.position),
  "nth-last-child": (element, formula) => nth(formula, (element.parent?.children.length ?? 1) - 1 - element.position),
};

const FROM_LIBRARY = `is where not has root link enabled checked required lang first-child last-child only-child
  first-of-type last-of-type only-of-type nth-of-type nth-last-of-type`.split(/\s+/);

export const KNOWN_PSEUDO_CLASSES = new Set([...Object.keys(PSEUDO_CLASSES), ...FROM_LIBRARY]);

/** Those that are shown as targets. */
export const PSEUDO_ELEMENTS = ["marker", "before", "first-line", "first-letter", "after"];

const OTHER_PSEUDO_ELEMENTS =
  /^(-webkit-.*|selection|placeholder|backdrop|file-selector-button|cue|part|slotted|highlight|target-text|search-text|spelling-error|grammar-error|details-content|view-transition.*|picker.*|checkmark|scroll-(marker.*|button)|column)$/;

export const isKnownPseudoElement = (name: string): boolean =>
  PSEUDO_ELEMENTS.includes(name) || OTHER_PSEUDO_ELEMENTS.test(name);

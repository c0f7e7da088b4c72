import { closest, type Element, elementsUnder } from "../page/element.ts";

const FIELD = ":is(input, select, textarea)";
const TYPED =
  ":is(textarea, input:not([type=checkbox], [type=radio], [type=button], [type=submit], [type=reset], [type=image], [type=file], [type=range], [type=color], [type=hidden]))";

/** The page is at rest: nothing is hovered, focused, visited, targeted or being edited. */
export const INTERACTION_STATES =
  `hover active visited focus focus-visible focus-within target target-current user-valid user-invalid
  autofill -webkit-autofill fullscreen -webkit-full-screen modal popover-open picture-in-picture host host-context state
  active-view-transition active-view-transition-type window-inactive past current future -webkit-drag`.split(/\s+/);

/** They hang on checking a form's values, which the resolver does not do. */
export const UNDECIDED_PSEUDO_CLASSES = new Set(["valid", "invalid", "in-range", "out-of-range"]);

function directionOf(element: Element): string {
  const holder = closest(element, (each) => /^(ltr|rtl)$/i.test(each.attributes.get("dir") ?? ""));
  return holder?.attributes.get("dir")?.toLowerCase() ?? "ltr";
}

/** The pseudo-classes that css-select lacks, or matches otherwise than browsers do. */
export const PSEUDO_CLASSES: Record<string, string | ((element: Element, argument?: string | null) => boolean)> = {
  ...Object.fromEntries(
    [...UNDECIDED_PSEUDO_CLASSES].map((name) => [name, ":is(input, select, textarea, form, fieldset)"]),
  ),
  scope: ":root",
  "any-link": ":is(a, area)[href]",
  "-webkit-any-link": ":any-link",
  open: ":is(details, dialog)[open]",
  checked: "input:is([type=checkbox], [type=radio])[checked], option[selected], option:-first-choice",
  "-first-choice": ({ parent, position }) =>
    position === 0 &&
    parent?.name === "select" &&
    !parent.attributes.has("multiple") &&
    ![...elementsUnder(parent)].some(({ attributes }) => attributes.has("selected")),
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
};

const STRUCTURAL = `is where not has root link enabled required lang first-child last-child only-child
  first-of-type last-of-type only-of-type nth-child nth-last-child nth-of-type nth-last-of-type`.split(/\s+/);

export const KNOWN_PSEUDO_CLASSES = new Set([...Object.keys(PSEUDO_CLASSES), ...INTERACTION_STATES, ...STRUCTURAL]);

/** The pseudo-elements that can be selected and explained. */
export const PSEUDO_ELEMENTS = ["marker", "before", "first-line", "first-letter", "after"];

const OTHER_PSEUDO_ELEMENTS =
  /^(-webkit-.*|selection|placeholder|backdrop|file-selector-button|cue|part|slotted|highlight|target-text|search-text|spelling-error|grammar-error|details-content|view-transition.*|picker.*|checkmark|scroll-(marker.*|button)|column)$/;

export const isKnownPseudoElement = (name: string): boolean =>
  PSEUDO_ELEMENTS.includes(name) || OTHER_PSEUDO_ELEMENTS.test(name);

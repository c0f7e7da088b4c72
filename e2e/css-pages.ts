import fc, { type Arbitrary } from "fast-check";
import { pageText } from "../src/builders/css.ts";

const oneOf = (list: string): Arbitrary<string> => fc.constantFrom(...list.split("|"));
const joined = (part: Arbitrary<string>, minLength: number, maxLength: number, separator = ""): Arbitrary<string> =>
  fc.array(part, { minLength, maxLength, size: "max" }).map((parts) => parts.join(separator));
const sequence = (...parts: Arbitrary<string>[]): Arbitrary<string> => fc.tuple(...parts).map((each) => each.join(""));

const LENGTHS = "0|3px|1.5em|2rem|9pt|2vw|calc(1em + 2px)|max(4px, 1em)|var(--gap)|var(--gap, 7px)|4";
const COLOURS =
  "teal|#0a3|#1238|rgb(10 20 30 / 50%)|hsl(200, 50%, 40%)|currentColor|transparent|var(--ink)|var(--ink, navy)|color-mix(in srgb, red 25%, blue)|blu";

const VALUES: Record<string, string> = {
  color: COLOURS,
  "background-color": COLOURS,
  background: "none|gold|url(a.png) left top / cover no-repeat #eee|var(--ink)",
  "font-size": "12px|1.25em|150%|2rem|12pt|large|smaller|calc(50% + 6px)|var(--gap)",
  "font-weight": "bold|bolder|lighter|300|normal|1200",
  "font-family": "monospace|serif|'Fira Sans', sans-serif|Georgia",
  font: "13px sans-serif|italic bold 18px/2 serif|small-caps 1.1em/120% monospace|normal normal 600 1rem Georgia|bold",
  "line-height": "1.5|2em|150%|normal|20px",
  "text-transform": "uppercase|LOWERCASE|none",
  "text-align": "center|right|start",
  "text-decoration": "underline|none|underline dotted red",
  "white-space": "pre|nowrap|pre-line|normal",
  "letter-spacing": "0.1em|normal|0",
  direction: "rtl|ltr",
  display: "block|inline|inline-block|flex|inline-grid|none|contents|list-item|-ms-flexbox",
  position: "absolute|relative|static",
  float: "left|none",
  visibility: "hidden|visible",
  overflow: "hidden|visible auto|clip",
  opacity: "0.5|40%|2",
  "z-index": "3|-1|auto|blue",
  "list-style": "none|square inside|inside|none outside",
  flex: "1|none|2 3|0 0 4em|auto",
  padding: "2em|1px 2px 3px|4px 5px 6px 7px|var(--gap) 1px|-1px",
  "padding-left": LENGTHS,
  "padding-inline-start": LENGTHS,
  "margin-block": "1em|2px 3px",
  "margin-top": LENGTHS,
  border: "1px solid|thick dotted red|none|solid 0.3em var(--ink)",
  "border-inline-end": "2.6px dashed teal|0",
  "border-top-width": "thin|0.5px|4px",
  "border-radius": "4px|1em 2px / 3px|50%",
  "--ink": "red|#123456|var(--other)|10px",
  "--other": "olive|var(--ink)",
  "--gap": "5px|2em|green",
};

/** Every longhand that the generated declarations can reach and that needs no layout. */
export const COMPARED = `color background-color background-repeat background-size font-size font-weight font-style
  font-family font-variant-caps line-height text-transform text-align text-decoration-line text-decoration-color
  white-space-collapse text-wrap-mode letter-spacing direction display position float visibility overflow-x overflow-y
  opacity z-index list-style-type list-style-position flex-grow flex-shrink flex-basis padding-top padding-right
  padding-left margin-top margin-bottom border-top-width border-top-color border-left-width border-right-style
  border-top-left-radius --ink --gap`.split(/\s+/);

const keyword = oneOf("inherit|initial|unset|revert|revert-layer");
const declaration = fc.oneof(
  ...Object.entries(VALUES).map(([name, values]) =>
    sequence(
      fc.constant(`${name}: `),
      fc.oneof({ weight: 5, arbitrary: oneOf(values) }, keyword),
      oneOf(";|;|;|;|;| !important;"),
    ),
  ),
);

const TAGS = "div|section|span|em|b|ul|blockquote|code|small|article";
const compound = fc.oneof(
  oneOf(`${TAGS}|*|#e1|#e4|#e9|[data-x]`),
  oneOf(".a|.b|.c|.a.b|div.c"),
  oneOf(
    ":is(.a, #e3)|:where(.b)|.a:not(.b, em)|:nth-child(odd)|:nth-last-child(2)|:nth-child(1 of .c)|:first-of-type|:has(> .a)|div:has(.a .b)|:has(+ :not(.c))|:has(~ .b > .a)|:is(.c, :unknown)|.a:hover|.b:unknown",
  ),
);
const selector = fc.oneof(compound, sequence(compound, oneOf(" | > | + | ~ "), compound));
const nested = sequence(
  oneOf("& > |&:not(.c) |> |.b |.a & "),
  compound,
  fc.constant(" { "),
  declaration,
  fc.constant(" } "),
  joined(declaration, 0, 1),
);
const rule = sequence(
  joined(selector, 1, 2, ", "),
  oneOf(" { | { | { | { | { |::before { content: 'x'; "),
  joined(declaration, 1, 5, " "),
  fc.oneof({ weight: 4, arbitrary: fc.constant("") }, nested),
  fc.constant(" }"),
);
const group = oneOf(
  "@layer a|@layer b|@layer a.inner|@layer|@media print|@media not print|@media screen and (min-width: 40em)|@media (width < 600px), (orientation: portrait)|@media (600px <= width <= 1280px)|@supports (display: grid)|@supports not (color: 1px)|@supports (colour: red) or (float: up)",
);
const sheet = joined(fc.oneof(rule, sequence(group, fc.constant(" { "), rule, fc.constant(" }"))), 25, 45, "\n");

function elements(depth: number): Arbitrary<string> {
  const style = fc.oneof(
    { weight: 4, arbitrary: fc.constant("") },
    joined(declaration, 1, 3).map((text) => ` style="${text}"`),
  );
  const element = fc
    .tuple(
      oneOf(TAGS),
      joined(oneOf("a|b|c"), 0, 2, " "),
      oneOf("|| data-x"),
      style,
      depth > 0 ? elements(depth - 1) : fc.constant(""),
    )
    .map(
      ([tag, classes, data, inline, inner]) => `<${tag} id class="${classes}"${data}${inline}>text${inner}</${tag}>`,
    );
  return joined(element, depth > 1 ? 2 : 0, 3);
}

export function randomPages(seed: number, numRuns: number): string[] {
  return fc.sample(fc.tuple(sheet, elements(3)), { seed, numRuns, unbiased: true }).map(([css, body]) => {
    let count = 0;
    return pageText({ css, body: body.replace(/ id /g, () => ` id="e${count++}" `) });
  });
}

import { Random, times } from "./random.ts";

const CLASSES = 2000;
const ELEMENTS_PER_SECTION = 10;
const RULE_FOR_ALL = "* { font-size: 1em }\n";
const DECLARATIONS = [
  "color: #1f3864",
  "color: firebrick",
  "font-size: 1.1em",
  "font-size: 14px",
  "font-weight: bold",
  "margin: 0 0 1em",
  "padding: 2px 4px",
  "line-height: 1.4",
  "border-bottom: 1px solid",
  "text-align: center",
];

export function webPage(elements: number, rules: number): Uint8Array {
  const random = new Random(1);
  const name = (): string => `c${random.below(CLASSES)}`;
  const selectors = [
    (): string => `.${name()}`,
    (): string => `p.${name()}`,
    (): string => `.${name()} .${name()}`,
    (): string => `.${name()} > p`,
    (): string => `.${name()} em:first-child`,
  ];
  const sheet = times(
    rules - 1,
    () => `${random.pick(selectors)()} { ${times(2, () => random.pick(DECLARATIONS)).join("; ")} }`,
  );
  const element = (tag: string, inner: string): string => `<${tag} class="${name()} ${name()}">${inner}</${tag}>`;
  const paragraph = (): string =>
    element("p", `${random.words(12)} ${element("em", random.words(3))} ${element("span", random.words(3))}`);
  const body = times(elements / ELEMENTS_PER_SECTION, () => element("section", times(3, paragraph).join("\n")));
  return Buffer.from(
    `<!doctype html><title>Book</title><style>${RULE_FOR_ALL}${sheet.join("\n")}</style>${body.join("\n")}`,
  );
}

import { entryOf } from "../../../../lib/maps.ts";
import { BODY_COLOUR } from "../../vocabulary/grammar.ts";
import { readSheet, type Sheet } from "./sheet.ts";

const LISTS = ":is(dir, menu, ol, ul)";
const BUTTONS = "button, input:is([type=button i], [type=submit i], [type=reset i])";
const headings = [
  [2, 0.67],
  [1.5, 0.83],
  [1.17, 1],
  [1, 1.33],
  [0.83, 1.67],
  [0.67, 2.33],
].map(
  ([size, margin], at) =>
    `h${at + 1} { display: block; font-size: ${size}em; font-weight: bold; margin-block: ${margin}em }`,
);

/** After the HTML standard's Rendering section, with Chromium's values where the standard leaves them open. */
const STANDARD = `
html, body, address, article, aside, blockquote, center, dd, details, dialog, dir, div, dl, dt, fieldset, figcaption,
figure, footer, form, header, hgroup, hr, legend, listing, main, menu, nav, ol, optgroup, option, p, plaintext, pre,
search, section, summary, ul, xmp { display: block }
base, basefont, datalist, head, link, meta, noembed, noframes, param, rp, script, style, template, title,
dialog:not([open]) { display: none }
[hidden]:not([hidden=until-found i], embed), [popover]:not(dialog[open]) { display: none }
input[type=hidden i], audio:not([controls]) { display: none !important }
slot { display: contents }
body { margin: 8px }
p, dl, blockquote, figure, listing, plaintext, pre, xmp { margin-block: 1em }
blockquote, figure { margin-inline: 40px }
address, cite, dfn, em, i, var { font-style: italic }
listing, plaintext, pre, xmp { font-family: monospace; white-space: pre }
center { text-align: -webkit-center }
${headings.join("\n")}
b, strong { font-weight: bolder }
code, kbd, samp, tt { font-family: monospace }
big { font-size: larger }
small, sub, sup { font-size: smaller }
sub { vertical-align: sub }
sup { vertical-align: super }
ruby { display: ruby }
ruby, rt { text-indent: 0 }
ruby > rt { display: ruby-text; font-size: 50%; text-align: start }
rt { line-height: normal; text-emphasis: none }
a:any-link { color: LinkText; text-decoration: underline; cursor: pointer }
mark { background-color: Mark; color: MarkText }
abbr[title], acronym[title] { text-decoration: underline dotted }
ins, u { text-decoration: underline }
del, s, strike { text-decoration: line-through }
q::before { content: open-quote }
q::after { content: close-quote }
marquee { display: inline-block; text-align: start; white-space: nowrap; overflow: hidden !important }
nobr { white-space: nowrap }
[dir=ltr i] { direction: ltr }
[dir=rtl i] { direction: rtl }
address, article, aside, bdi, blockquote, caption, center, dd, dir, div, dl, dt, figcaption, figure, footer,
form, h1, h2, h3, h4, h5, h6, header, hgroup, hr, legend, li, main, menu, nav, ol, output, p, pre, search, section,
col, colgroup, listing, plaintext, xmp, summary, table, tbody, td, tfoot, th, thead, tr, ul, [dir] { unicode-bidi: isolate }
:is(pre, textarea)[dir=auto i] { unicode-bidi: plaintext }
bdo, bdo[dir] { unicode-bidi: isolate-override }
li { display: list-item }
dir, menu, ol, ul { margin-block: 1em; padding-inline-start: 40px }
:is(dir, dl, menu, ol, ul) :is(dir, dl, menu, ol, ul) { margin-block: 0 }
dd { margin-inline-start: 40px }
ol { list-style-type: decimal }
dir, menu, ul { list-style-type: disc }
${LISTS} :is(dir, menu, ul) { list-style-type: circle }
${LISTS} ${LISTS} :is(dir, menu, ul) { list-style-type: square }
::marker { unicode-bidi: isolate; font-variant-numeric: tabular-nums; text-transform: none }
table { display: table; box-sizing: border-box; border-spacing: 2px; border-collapse: separate; text-indent: 0 }
caption { display: table-caption; text-align: -webkit-center }
colgroup { display: table-column-group }
col { display: table-column }
thead { display: table-header-group }
tbody { display: table-row-group }
tfoot { display: table-footer-group }
tr { display: table-row }
td, th { display: table-cell; padding: 1px }
th { font-weight: bold; text-align: center }
thead, tbody, tfoot, table > tr { vertical-align: middle }
tr, td, th { vertical-align: inherit }
thead, tbody, tfoot, tr { border-color: inherit }
hr { color: gray; border-style: inset; border-width: 1px; margin-block: 0.5em; margin-inline: auto; overflow: hidden }
fieldset { margin-inline: 2px; border: 2px groove ThreeDFace; padding-block: 0.35em 0.625em; padding-inline: 0.75em;
  min-inline-size: min-content }
legend { padding-inline: 2px }
details > summary:first-of-type { display: list-item; counter-increment: list-item 0; list-style: disclosure-closed inside }
details[open] > summary:first-of-type { list-style-type: disclosure-open }
dialog, [popover] { width: fit-content; height: fit-content; margin: auto; border: solid; background-color: Canvas;
  color: CanvasText }
dialog { position: absolute; inset-inline: 0; padding: 1em }
[popover] { position: fixed; inset: 0; padding: 0.25em; overflow: auto }
iframe { border: 2px inset }
video { object-fit: contain }
img, video, canvas { overflow: clip }
embed, iframe, object { overflow: clip !important }
label { cursor: default }
input, select, textarea, button { display: inline-block; margin: 0; font: 13.333333px Arial; color: FieldText;
  letter-spacing: normal; word-spacing: normal; text-transform: none; text-indent: 0; text-shadow: none;
  text-align: start; text-rendering: auto; appearance: auto; cursor: default }
input { padding: 1px 2px; border: 2px inset light-dark(#767676, #858585); background-color: Field; cursor: text }
textarea { padding: 2px; border: 1px solid light-dark(#767676, #858585); background-color: Field; font-family: monospace;
  white-space: pre-wrap; overflow-wrap: break-word; overflow: auto; resize: both; cursor: text }
select { box-sizing: border-box; border: 1px solid light-dark(#767676, #858585); border-radius: 0;
  background-color: ButtonFace; white-space: pre; align-items: center }
select:not([multiple], [size]) { overflow: clip }
select[multiple] { overflow: hidden scroll; vertical-align: text-bottom; white-space: nowrap; border-radius: 2px;
  background-color: Field }
option { padding: 0 2px 1px; font-weight: normal; white-space: nowrap }
optgroup { font-weight: bolder; white-space: normal }
${BUTTONS} { box-sizing: border-box; padding: 1px 6px; border: 2px outset ButtonBorder; background-color: ButtonFace;
  color: ButtonText; text-align: center; cursor: default }
input:is([type=button i], [type=submit i], [type=reset i], [type=file i]) { white-space: pre }
input:is([type=file i], [type=image i], [type=hidden i]) { appearance: none }
input:is([type=checkbox i], [type=radio i], [type=file i], [type=range i], [type=image i], [type=hidden i]) {
  padding: initial; border: initial; background-color: initial; cursor: default }
input:is([type=checkbox i], [type=radio i], [type=search i], [type=color i]) { box-sizing: border-box }
input:not([type=checkbox i], [type=radio i], [type=range i]) { overflow: clip !important }
input[type=checkbox i] { margin: 3px 3px 3px 4px }
input[type=radio i] { margin: 3px 3px 0 5px; border-radius: 50% }
input[type=range i] { margin: 2px; color: #9d968e; background-color: Field }
input[type=file i] { color: inherit }
input[type=image i] { cursor: pointer }
input[type=color i] { border: 1px solid ButtonBorder; background-color: ButtonFace; cursor: default }
input:is([type=date i], [type=time i], [type=month i], [type=week i], [type=datetime-local i]) { font-family: monospace;
  padding: 0; padding-inline-start: 1px; cursor: default }
:is(input, textarea):disabled { color: light-dark(#545454, #aaa); border-color: rgba(118, 118, 118, 0.3) }
:is(textarea, input:not([type=checkbox i], [type=radio i], [type=file i], [type=range i])):disabled {
  background-color: light-dark(rgba(239, 239, 239, 0.3), rgba(59, 59, 59, 0.3)) }
:is(${BUTTONS}):disabled { color: light-dark(rgba(16, 16, 16, 0.3), rgba(255, 255, 255, 0.3));
  background-color: light-dark(rgba(239, 239, 239, 0.3), rgba(19, 1, 1, 0.3));
  border-color: light-dark(rgba(118, 118, 118, 0.3), rgba(195, 195, 195, 0.3)) }
select:disabled { color: light-dark(GrayText, #aaa); border-color: rgba(118, 118, 118, 0.3); opacity: 0.7 }
meter, progress { display: inline-block; box-sizing: border-box; vertical-align: -0.2em; appearance: auto }
`;

const QUIRKS = `
form { margin-block-end: 1em }
input:not([type=image i]), textarea { box-sizing: border-box }
img[align=left i] { margin-right: 3px }
img[align=right i] { margin-left: 3px }
table { font-weight: initial; font-style: initial; font-variant: initial; font-size: initial; line-height: initial;
  white-space: initial; text-align: initial; color: ${BODY_COLOUR} }
`;

export const AGENT_SHEET = "(browser)";
const sheets = new Map<boolean, Sheet>();

/** The browser's own sheet. A page with no doctype gets a few rules more. */
export function agentSheet(quirks: boolean): Sheet {
  return entryOf(sheets, quirks, () =>
    readSheet({
      id: AGENT_SHEET,
      name: "Browser defaults",
      path: AGENT_SHEET,
      origin: "user-agent",
      text: quirks ? STANDARD + QUIRKS : STANDARD,
      firstLine: 1,
    }),
  );
}

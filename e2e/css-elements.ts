const words = (text: string): string[] => text.trim().split(/\s+/);

/** The properties that the browser's sheet and the old formatting attributes set, less those that need layout. */
export const DEFAULTED = words(`color background-color display font-size font-weight font-style font-family
  font-variant-caps line-height text-indent text-align text-transform text-decoration-line text-decoration-style
  text-emphasis-style text-shadow letter-spacing word-spacing white-space-collapse text-wrap-mode vertical-align direction
  unicode-bidi float clear position margin-top margin-bottom margin-left margin-right padding-top padding-left
  border-top-width border-top-style border-top-color border-left-width border-left-style border-top-left-radius
  border-collapse border-spacing box-sizing overflow-x overflow-wrap list-style-type list-style-position cursor
  caption-side color-scheme appearance text-rendering`);

const LISTS = words("ul ol dl menu dir");
const ELEMENTS = [
  ...words(`a abbr acronym address article aside b bdi bdo big blockquote button canvas center cite code data dd del dfn
    dialog div dt em figcaption figure font footer form h1 h2 h3 h4 h5 h6 header hgroup i iframe ins kbd label li listing
    main map mark marquee meter nav nobr object output p pre progress q rt s samp search section slot small span strike
    strong sub sup textarea time tt u var video xmp`).map((name) => `<${name}>x</${name}>`),
  ...words("text submit reset button checkbox radio file range color date search number password image hidden").map(
    (type) => `<input class=${type} type=${type}>`,
  ),
  ...LISTS.flatMap((outer) => LISTS.map((inner) => `<${outer}><${inner}></${inner}></${outer}>`)),
  `<br><hr><img><embed><a href=x>x</a><ruby>a<rb>b</rb><rt>c</rt><rp>(</rp><rtc><rt>d</rt></rtc></ruby>
  <details><summary>s</summary><p>x</details><fieldset><legend>l</legend></fieldset><button disabled>x</button>
  <table><caption>c<colgroup><col><thead><tr><th>h<tbody><tr><td>d<tfoot><tr><td>f</table>
  <select><optgroup><option>o</optgroup></select><select multiple><option>o</select>`,
].join("");

const INHERITED = `text-indent: 20px; letter-spacing: 1px; word-spacing: 2px; text-transform: uppercase; text-align: right;
  font: italic small-caps 700 20px/3 Georgia; color: teal; text-shadow: 1px 1px red; text-emphasis: dot; cursor: move;
  white-space: pre-line; overflow-wrap: anywhere; list-style: square inside; border-collapse: collapse`;

/** The class names the case in a report of differences. */
const tag = (name: string, attributes: string): string =>
  `<${name} class="${attributes.replace(/\W/g, "_")}" ${attributes}>`;
const cases = (name: string, list: string, contents = "x"): string[] =>
  list.split("|").map((attributes) => `${tag(name, attributes)}${contents}</${name}>`);

const ALIGNMENTS = words("left right center middle justify top bottom absmiddle abscenter absbottom texttop baseline")
  .map((value) => `align=${value}`)
  .join("|");
const ATTRIBUTES = [
  ...words("img object iframe div p h1 hr legend span").flatMap((name) => cases(name, ALIGNMENTS)),
  ...ALIGNMENTS.split("|").map((each) => `${tag("table", each)}${tag("caption", each)}<tr>${tag("td", each)}</table>`),
  ...cases("input", "type=image align=left hspace=3|align=left"),
  ...cases("hr", "noshade|color=red|size=4"),
  ...cases("font", "size=0|size=9|size=-1"),
  ...cases("pre", "wrap|dir=auto"),
  ...cases("textarea", "wrap=off"),
  ...cases("iframe", "frameborder=0"),
  ...["ul", "ol", "li"].flatMap((name) => cases(name, "type=a|type=square")),
  ...cases(
    "table",
    `border=0|border|border=3 bordercolor=red|rules=all|rules=rows|rules=cols border=2|rules=none|rules=groups|frame=box|frame=hsides border=2|frame=void|frame=lhs|cellpadding=0 cellspacing=0`,
    "<tr><td>x",
  ),
].join("");

/** Pages by the end of a test's title. */
export const EVERY_ELEMENT = {
  "by default": `<!doctype html>${ELEMENTS}`,
  "where it inherits others": `<!doctype html><body style="${INHERITED}">${ELEMENTS}`,
  "in the dark scheme": `<!doctype html><meta name=color-scheme content=dark>${ELEMENTS}`,
  "with no doctype": `<body style="${INHERITED}">${ELEMENTS}<img align=left>`,
  "under old formatting attributes": `<!doctype html><body link=red marginwidth=3 topmargin=4>${ATTRIBUTES}<a href=x>x</a>`,
};

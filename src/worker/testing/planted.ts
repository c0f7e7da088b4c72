import { strToU8, unzipSync, zipSync } from "fflate";
import { buildEpub, buildSite } from "../../builders/css.ts";
import { buildDocx } from "../../builders/docx.ts";
import { type IdmlSpec, idmlParts } from "../../builders/idml.ts";
import { PARAGRAPH_ROOT } from "../../builders/idml-roots.ts";
import { SPECIAL_CHARACTER } from "../../cascade/special-characters.ts";
import { packIdml } from "../../formats/idml/write/pack.ts";

// Documents with a private word wherever a file can hold one. Each starts with “zq”, and tells where it is.

export const PLANTED = /zq[\w-]*/gi;

const LABEL = '<Label><KeyValuePair Key="zqlabelkey" Value="Zqlabel"/></Label>';
const text = (words: string, style = "Body") => ({ style, runs: [words] });

const PICTURE = `<ObjectExportOption CustomAltText="Zqalt" CustomActualText="Zqactual"/>
  <Image Self="zqimage"><Properties><Contents><![CDATA[zqembedded]]></Contents></Properties>
  <MetadataPacketPreference><Properties><Contents>Zqxmp</Contents></Properties></MetadataPacketPreference>
  <Link Self="zqlink" LinkResourceURI="file:/Users/zquser/zqphoto.jpg"/></Image>`;

const idmlSpec = (size: number): IdmlSpec => ({
  paragraphStyles: [
    { name: "[No paragraph style]", values: PARAGRAPH_ROOT },
    {
      name: "Body",
      values: { PointSize: size, Leading: 13, GridAlignment: "AlignBaseline" },
      properties: LABEL,
      grep: [{ style: "Strong", pattern: "\\d+" }],
    },
    {
      name: "Step",
      basedOn: "Body",
      values: {
        BulletsAndNumberingListType: "NumberedList",
        NumberingExpression: `Zqnumber & zqsize${"x".repeat(size)} ^#.^t`,
      },
    },
  ],
  characterStyles: [{ name: "Strong", values: { FontStyle: "Bold", FillColor: "Color/Brick" } }],
  fonts: [{ family: "Minion Pro", style: "Bold", status: "NotAvailable" }],
  preferences: {
    "GridPreference.BaselineDivision": 12,
    "FootnoteOption.Prefix": "Zqprefix",
    "FootnoteOption.SeparatorText": "Zqseparator",
    "FootnoteOption.ShowPrefixSuffix": "PrefixSuffixBoth",
  },
  conditions: { Zqshown: true, "Zqhidden offer": false },
  conditionSets: { Zqset: { "Zqhidden offer": true } },
  xml: {
    graphic: `<Color Self="Color/Brick" Name="Brick" Model="Process" Space="RGB" ColorValue="170 60 40"><Properties>${LABEL}</Properties></Color>`,
    designMap: `<Layer Self="zqlayerid" Name="Zqlayer" Visible="false"/>
      <Section Self="zqsection" PageStart="page-Zqpage1" SectionPrefix="Zqpage" Marker="Zqmarker"/>
      <TextVariable Self="zqvariableid" Name="Zqvariablename"/><DocumentUser Self="u9" UserName="Zquser"/>
      <HyperlinkURLDestination Self="zqurlid" Name="Zqurlname" DestinationURL="https://zqhost.example"/>
      <idPkg:Story src="Stories/Zqlost.xml"/>`,
  },
  stories: [
    {
      id: "zqstory",
      values: { StoryTitle: "Zqstorytitle" },
      paragraphs: [
        {
          style: "Body",
          properties: LABEL,
          runs: [
            { text: "Zqtext 42 ", values: { PointSize: 9, RubyString: "Zqruby" }, footnote: [text("Zqfootnote")] },
            { text: "Zqconditional ", conditions: ["Zqshown", "Zqundeclared"], note: [text("Zqnote")] },
            { text: "Zqhiddentext ", conditions: ["Zqhidden offer"], aside: "hidden" },
            { variable: "Zqvariable", anchored: { id: "zqanchored", values: { Name: "Zqanchoredname" } } },
            { xml: '<Change ChangeType="InsertedText" UserName="Zqauthor"><Content>Zqinserted</Content></Change>' },
            {
              xml: '<HyperlinkTextSource Self="zqsource" Name="Zqsourcename"><Content>Zqanchor</Content></HyperlinkTextSource>',
            },
            {
              xml: '<XMLElement Self="zqxml" MarkupTag="XMLTag/zqtag"><XMLAttribute Name="zqattribute" Value="Zqvalue"/><Content>Zqtagged</Content></XMLElement>',
            },
            { xml: '<PageReference Self="zqindex" ReferencedTopic="Zqtopic"/>' },
            { text: "Zqdeleted", aside: "deleted" },
          ],
        },
        text("Zqfirststep", "Step"),
        { ...text("Zqsecondstep", "Step"), values: { NumberingExpression: "zqlocalnumber ^#^t" } },
        {
          ...text("Zqbullet"),
          values: { BulletsAndNumberingListType: "BulletList", BulletsTextAfter: " Zqafterbullet^t" },
        },
        {
          style: "Body",
          runs: [{ table: { id: "zqtable", rows: [[{ id: "zqcellid", paragraphs: [text("Zqcell")] }]] } }],
        },
        text("Zqunstyled", "Gone"),
      ],
    },
    { id: "u2", paragraphs: [text(`Zqfooter ${SPECIAL_CHARACTER.pageNumber} ${SPECIAL_CHARACTER.sectionMarker}`)] },
    { id: "u3", paragraphs: [text("Zqonlayer")] },
    { id: "u4", paragraphs: [text("Zqunplaced")] },
  ],
  parentPage: { name: "Zqparentpage", items: [{ id: "zqfolio", story: "u2", bounds: [565, 36, 585, 384] }] },
  pages: [
    {
      name: "Zqpage1",
      items: [
        { id: "zqframe", story: "zqstory", values: { Name: "Zqframename" }, properties: LABEL },
        { id: "zqbox", xml: PICTURE, bounds: [500, 36, 550, 100] },
        { id: "zqhiddenframe", story: "u3", values: { ItemLayer: "zqlayerid" }, bounds: [500, 120, 550, 300] },
        {
          id: "zqbutton",
          type: "Button",
          values: { Name: "Zqbutton", Description: "Zqtooltip" },
          bounds: [0, -200, 20, -100],
        },
      ],
    },
  ],
});

function plantedIdml(size: number): Uint8Array {
  const parts = Object.entries(idmlParts(idmlSpec(size)));
  const named = (xml: string) => xml.replace('Name="A-Parent" NamePrefix="A"', 'Name="Zqp-Zqparent" NamePrefix="Zqp"');
  return packIdml(parts.map(([path, xml]) => [path, named(xml)]));
}

const CHANGED = 'w:id="7" w:author="Zqauthor" w:date="2020-01-01T00:00:00Z"';
const run = (inner: string) => ({ xml: `<w:r>${inner}</w:r>` });

function plantedDocx(size: number): Uint8Array {
  const built = buildDocx({
    styles: [{ id: "Body", values: { "rPr.sz": size } }],
    lists: [[{ text: `Zqnumber & zqsize${"x".repeat(size)} %1.` }]],
    header: ["Zqheader"],
    footer: ["Zqfooter"],
    settings: '<w:docVars><w:docVar w:name="zqvariable" w:val="Zqvariablevalue"/></w:docVars>',
    body: [
      {
        style: "Body",
        runs: [
          { text: "Zqtext 42 ", values: { "rPr.b": true } },
          { footnote: ["Zqfootnote"] },
          {
            xml: `<w:ins ${CHANGED}><w:r><w:t>Zqinserted</w:t></w:r></w:ins><w:del ${CHANGED}><w:r><w:delText>Zqdeleted</w:delText></w:r></w:del>`,
          },
          run(`<w:rPr><w:i/><w:rPrChange ${CHANGED}><w:rPr/></w:rPrChange></w:rPr><w:t>Zqreformatted</w:t>`),
          { xml: '<w:bookmarkStart w:id="1" w:name="zqbookmark"/><w:bookmarkEnd w:id="1"/>' },
          {
            xml: '<w:hyperlink w:anchor="zqbookmark" w:tooltip="Zqtooltip"><w:r><w:t>Zqanchor</w:t></w:r></w:hyperlink>',
          },
          { xml: '<w:fldSimple w:instr="MERGEFIELD Zqfield"><w:r><w:t>Zqresult</w:t></w:r></w:fldSimple>' },
          run(
            '<w:fldChar w:fldCharType="begin"/><w:instrText>HYPERLINK "https://zqhost.example"</w:instrText><w:fldChar w:fldCharType="end"/>',
          ),
          {
            xml: '<w:sdt><w:sdtPr><w:alias w:val="Zqalias"/><w:tag w:val="zqtag"/></w:sdtPr><w:sdtContent><w:r><w:t>Zqcontrol</w:t></w:r></w:sdtContent></w:sdt>',
          },
          run(
            '<w:drawing><p:docPr xmlns:p="urn:picture" name="Zqpicture" descr="Zqalt"/><w:txbxContent><w:p><w:r><w:t>Zqtextbox</w:t></w:r></w:p></w:txbxContent></w:drawing>',
          ),
          run(
            "<w:ruby><w:rt><w:r><w:t>Zqruby</w:t></w:r></w:rt><w:rubyBase><w:r><w:t>Zqbase</w:t></w:r></w:rubyBase></w:ruby>",
          ),
          { xml: "<m:oMath><m:r><m:t>zqformula</m:t></m:r></m:oMath>" },
          { text: "Zqhidden", values: { "rPr.vanish": true } },
        ],
      },
      { style: "Body", values: { "pPr.numPr.numId": 1 }, runs: ["Zqstep"] },
      {
        xml: `<w:p><w:pPr><w:numPr><w:numId w:val="1"/><w:numberingChange ${CHANGED} w:original="Zqformernumber"/></w:numPr><w:rPr><w:ins ${CHANGED}/></w:rPr></w:pPr><w:r><w:t>Zqnewstep</w:t></w:r></w:p>`,
      },
      {
        xml: '<w:tbl><w:tblPr><w:tblCaption w:val="Zqcaption"/><w:tblDescription w:val="Zqdescription"/></w:tblPr><w:tr><w:tc w:id="zqcellid"><w:tcPr><w:headers><w:header w:val="zqheadercell"/></w:headers></w:tcPr><w:p><w:r><w:t>Zqcell</w:t></w:r></w:p></w:tc></w:tr></w:tbl>',
      },
      { style: "Gone", runs: ["Zqunstyled"] },
    ],
  });
  const { "word/header.xml": header, "word/footer.xml": _lost, ...parts } = unzipSync(built);
  const relationships = new TextDecoder().decode(parts["word/_rels/document.xml.rels"]);
  return zipSync({
    ...parts,
    "word/zqheaderpart.xml": header as Uint8Array,
    "word/_rels/document.xml.rels": strToU8(relationships.replace(/Target="(header|footer)/g, 'Target="zq$1part')),
    "docProps/core.xml": strToU8("<coreProperties><creator>Zqcreator</creator></coreProperties>"),
  });
}

const SHEET = `@import "/Users/zqimportuser/zqimported.css"; @import url(https://zqfonts.example/css?family=A&key=zqkey);
  p { color: red; font-family: "Source Serif", serif; /* zqcomment */ background: url(/zqfolder/zqphoto.jpg) }
  #used, .lead, a[href^="https"] { font-size: 20px; --note: "Zqvariable"; list-style-image: url('zqbullet.png') }
  .lead::before { content: "Zqcontent \\"zqescaped\\" " 'zqsingle' } a::after { content: " (" attr(href) ")" }
  p { colr: "zqinvalid, and so long that the finding which quotes it cuts it short: zqtail" }
  @import "zqlate.css";`;

const BODY = `<h1 id="zqid">Zqheading</h1><!-- zqhtmlcomment -->
  <p id="used" class="lead zqclass" title="Zqtitle" data-x="zqdata" style='color: blue; background: url("zqinline.png"); colr: "zqinlinefault"'>Zqtext 42
  <a href="https://zqlink.example/x">Zqanchor</a><img alt="Zqalt" src="zqimage.png"/><input value="Zqvalue" placeholder="Zqplaceholder"/></p>
  <ol class="zqa zqb zqc zqd"><li id="zqitem">Zqitemtext</li></ol><textarea>Zqtyped</textarea><script>zqscript()</script>`;

function page(links: string[], css = ""): string {
  const tags = links.map((href) => `<link rel="stylesheet" href="${href}"/>`).join("");
  return `<!DOCTYPE html>\n<html xmlns="http://www.w3.org/1999/xhtml" lang="en"><head><title>Zqpagetitle</title><meta name="author" content="Zqauthor"/>${tags}\n<style>${css}</style></head><body id="Zqchapter">${BODY}</body></html>`;
}

const UNREAD = [
  "https://zqhost.example/zqclient/site.css?token=zqtoken",
  "file:///Users/zquser/a.css",
  "../zqoutside/zqmissing.css?v=zqversion",
];

/** `older` is another version of it, for comparing. */
export const PLANTED_DOCUMENTS = [
  { name: "Zqfile.idml", bytes: () => plantedIdml(10), older: () => plantedIdml(11) },
  { name: "Zqfile.docx", bytes: () => plantedDocx(20), older: () => plantedDocx(22) },
  { name: "Zqfile plan.html", bytes: () => strToU8(page(UNREAD, SHEET)) },
  {
    name: "Zqfile.epub",
    bytes: () =>
      buildEpub(
        {
          "Zqpart/Zqchapter.xhtml": page(["../css/site.css", "Zqchapter_files/Zqchapter.css", ...UNREAD]),
          "Zqpart/Zqchapter_files/Zqchapter.css": "h1 { color: green }",
          "Zqdamaged.xhtml": page([]).replace("</h1>", ""),
          "css/site.css": SHEET,
        },
        ["Zqpart/Zqchapter.xhtml", "Zqdamaged.xhtml", "Zqlost.xhtml"],
      ),
  },
  { name: "Zqfile.zip", bytes: () => buildSite({ "Zqpage.html": page(["zqasked/site.css"]), "site.css": SHEET }) },
];

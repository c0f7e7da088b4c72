export const HELP = `Shows why text in an InDesign, Word or HTML document looks as it does.

Usage
  cascade-explorer [FILE] [--port N] [--no-open]
      Serves the explorer on 127.0.0.1 and opens it, with FILE loaded.
  cascade-explorer explain FILE TEXT [--all] [--attributes A,B]
      Prints the provenance table of the runs that hold TEXT. A case file needs no TEXT.
  cascade-explorer dump FILE [--attributes A,B]
      Prints the resolved document as JSON lines.
  cascade-explorer check FILE_OR_FOLDER... [--json] [--fail-on error|warning] [--against TEMPLATE]
      Prints findings, and a summary. With a template, also the styles and swatches that have drifted from it.
  cascade-explorer diff OLD NEW [--json]
      Prints what changed in the styles, and the text that each change reaches.
  cascade-explorer verify FILE PDF [--json] [--attributes A,B]
      Prints where the PDF draws another size, font, face or colour than the document gives.
  cascade-explorer repro FILE TEXT --out NEW [--redact]
      Writes the smallest document in which that text resolves the same.
  cascade-explorer case FILE TEXT --out NEW [--note NOTE] [--edits FILE] [--attributes A] [--minimal] [--redact]
      Writes a case file that opens on that text. Every command takes one as its FILE.
  cascade-explorer fix FILE --out NEW [--only CODES] [--edits FILE] [--json]
      Writes a mended copy that looks the same, and says what it did and what it left.

Options for every command
  --rules NAME          IDML: indesign or paged. DOCX: word. HTML: browser or css3-draft.
  --condition-set NAME  IDML: the condition set in force.
  --user-css FILE       HTML: a user style sheet.
  --sheet NAME          HTML: the alternative style sheet.
  --media TYPE          HTML: screen or print.
  --viewport WxH        HTML: the window's size, 1280x720 by default.
  --help, --version

Exit status
  0  done    1  check found an error, or diff or verify a difference    2  wrong call or unreadable file`;

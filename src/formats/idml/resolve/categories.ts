/** A part of an object style that can be switched off, named as in the Object Style Options. */
export interface Category {
  /** The attribute that switches it. */
  name: string;
  label: string;
  /** Neither its switch nor its settings pass down `BasedOn`, and a style with no switch has it off. */
  isOwnOnly: boolean;
}

/** The first that matches counts. */
const CATEGORIES: [attributes: RegExp, name: string, label: string][] = [
  [/^(Fill(Color|Tint)|OverprintFill|GradientFill\w+)$/, "EnableFill", "Fill"],
  [
    /^(Stroke(Color|Tint|Weight|Type)|Gap(Color|Tint)|Overprint(Stroke|Gap)|GradientStroke\w+)$/,
    "EnableStroke",
    "Stroke",
  ],
  [
    /^(\w*Corner(Option|Radius|Adjustment)|MiterLimit|End(Cap|Join)|StrokeAlignment|\w+LineEnd|\w*ArrowHead\w+)$/,
    "EnableStrokeAndCornerOptions",
    "Stroke & Corner Options",
  ],
  [/^(AppliedParagraphStyle|ApplyNextParagraphStyle)$/, "EnableParagraphStyle", "Paragraph Styles"],
  [/^TextFramePreference\.\w*AutoSizing/, "EnableTextFrameAutoSizingOptions", "Text Frame Auto Size Options"],
  [/^TextFramePreference\.ColumnRule/, "EnableTextFrameColumnRuleOptions", "Text Frame Column Rule Options"],
  [
    /^TextFrame(Preference\.Footnotes|FootnoteOptionsObject\.)/,
    "EnableTextFrameFootnoteOptions",
    "Text Frame Footnote Options",
  ],
  [
    /^(TextFramePreference\.\w*FirstBaselineOffset|BaselineFrameGridOption\.)/,
    "EnableTextFrameBaselineOptions",
    "Text Frame Baseline Options",
  ],
  [/^TextFramePreference\./, "EnableTextFrameGeneralOptions", "Text Frame General Options"],
  [/^StoryPreference\./, "EnableStoryOptions", "Story Options"],
  [/^(TextWrapPreference\.|Nonprinting$)/, "EnableTextWrapAndOthers", "Text Wrap & Other"],
  [/^AnchoredObjectSetting\./, "EnableAnchoredObjectOptions", "Anchored Object Options"],
  [/^FrameFittingOption\./, "EnableFrameFittingOptions", "Frame Fitting Options"],
  [/^TransformAttributeOption\./, "EnableTransformAttributes", "Size and Position Options"],
  [/^ObjectExportOption\.AltText/, "EnableObjectExportAltTextOptions", "Alt Text"],
  [/^ObjectExportOption\.(ActualText|ApplyTag)/, "EnableObjectExportTaggedPdfOptions", "Tagged PDF"],
  [/^ObjectExportOption\./, "EnableObjectExportEpubOptions", "EPUB and HTML"],
];

const OWN_ONLY = /^Enable(TextFrame|TextWrap|AnchoredObject)/;

const EFFECT = /^(Fill|Stroke|Content|)TransparencySetting\.(\w+)Setting\./;
const EFFECT_SWITCHES = new Map([
  ["Blending", "Transparency"],
  ["BevelAndEmboss", "BevelEmboss"],
]);

export function categoryOf(attribute: string): Category | undefined {
  const [, level, setting] = EFFECT.exec(attribute) ?? [];
  if (setting) {
    const effect = EFFECT_SWITCHES.get(setting) ?? setting;
    const name = `ObjectStyle${level || "Object"}EffectsCategorySettings.Enable${effect}`;
    return { name, label: effect.replace(/\B[A-Z]/g, " $&"), isOwnOnly: false };
  }
  const found = CATEGORIES.find(([attributes]) => attributes.test(attribute));
  return found && { name: found[1], label: found[2], isOwnOnly: OWN_ONLY.test(found[1]) };
}

/** A rule that styles whatever text it matches. */
export interface TextRule {
  /** Equal for rules that give equal layers. */
  key: string;
  /** "GREP style 2 of Body, `\d+`, applies Figures". */
  label: string;
  /** The id of the style that it applies. */
  style: string | undefined;
}

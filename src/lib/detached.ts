/** A copy of the text, which joining makes. The parser's strings are slices that would keep whole parts alive. */
export const detached = <Text extends string | null>(text: Text): Text =>
  (text && [text[0], text.slice(1)].join("")) as Text;

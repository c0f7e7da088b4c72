/** A copy of the text. The parser's strings are slices that would keep whole parts alive. */
export const detached = <Text extends string | null>(text: Text): Text => JSON.parse(JSON.stringify(text));

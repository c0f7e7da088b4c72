import type { ComponentProps, JSX } from "react";

interface Props extends ComponentProps<"div"> {
  name: string;
  /** It has pages to turn and zoom. */
  paged?: boolean;
}

/** A view of the document that takes the focus, and whose keys move the selection. */
export function SelectionScroller({ name, paged, className = "scroller", ...rest }: Props): JSX.Element {
  const more = paged ? ", Page Up and Page Down turn the page, plus and minus zoom" : "";
  return (
    <div
      className={className}
      role="application"
      aria-label={`${name}. The arrow keys move the selection${more}.`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move the selection here
      tabIndex={0}
      data-entry
      {...rest}
    />
  );
}

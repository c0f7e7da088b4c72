import { type JSX, type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";

interface Props {
  button: ReactNode;
  className?: string;
  label?: string;
  children: ReactNode;
}

const MARGIN = 8;

/** The browser's own popover, which brings Escape, light dismissal and focus order. A `data-closes` button shuts it. */
export function Popover({ button, className = "button", label, children }: Props): JSX.Element {
  const id = useId();
  const anchor = useRef<HTMLButtonElement>(null);
  const popover = useRef<HTMLSpanElement>(null);
  const [open, setOpen] = useState(false);

  useLayoutEffect(() => {
    const element = popover.current;
    if (!open || !element || !anchor.current) return;
    const { left, top, bottom } = anchor.current.getBoundingClientRect();
    const below = bottom + element.offsetHeight + MARGIN < innerHeight;
    element.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - element.offsetWidth - MARGIN))}px`;
    element.style.top = `${below ? bottom + 4 : Math.max(MARGIN, top - element.offsetHeight - 4)}px`;
    const close = ({ target }: Event): void => {
      if ((target as Element).closest("[data-closes]")) element.hidePopover();
    };
    element.addEventListener("click", close);
    return (): void => element.removeEventListener("click", close);
  }, [open]);

  return (
    <>
      <button ref={anchor} type="button" className={className} aria-label={label} popoverTarget={id}>
        {button}
      </button>
      <span
        ref={popover}
        id={id}
        className="popover"
        popover="auto"
        onToggle={(event) => setOpen(event.currentTarget.matches(":popover-open"))}
      >
        {open && children}
      </span>
    </>
  );
}

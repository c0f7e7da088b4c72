import { type JSX, type ReactNode, useEffect, useRef } from "react";

interface Props {
  title: string;
  actions?: ReactNode;
  onClose(): void;
  children: ReactNode;
}

export function Dialog({ title, actions, onClose, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    dialog.current?.showModal();
  }, []);
  return (
    <dialog ref={dialog} className="dialog" aria-label={title} onClose={onClose}>
      <div className="panel-header">
        <h2 className="grow clip">{title}</h2>
        {actions}
        <button type="button" className="button" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      {children}
    </dialog>
  );
}

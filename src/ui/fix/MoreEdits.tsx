import type { FormEvent, JSX, ReactNode } from "react";
import { counted } from "../../lib/wording.ts";
import type { StyleAction } from "../../worker/fix-questions.ts";
import type { GraphNode } from "../../worker/views.ts";
import { Dialog } from "../parts/Dialog.tsx";
import { selectedStyle, selectStyle } from "../store/selection.ts";
import { useDocument, useStore } from "../store/store.ts";
import { tryEdits } from "./actions.ts";
import { useAttempt } from "./use-attempt.ts";
import "./fix.css";

interface LineProps {
  label: string;
  button: string;
  /** Gets the value of the line's field. */
  onSubmit(value: string): void;
  children?: ReactNode;
}

function Line({ label, button, onSubmit, children = <span /> }: LineProps): JSX.Element {
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    onSubmit(String(new FormData(event.currentTarget).get("value") ?? ""));
  };
  return (
    <form onSubmit={submit}>
      <span>{label}</span>
      {children}
      <button type="submit" className="button" aria-label={`${button}: ${label}`}>
        {button}
      </button>
    </form>
  );
}

function StyleList({ label, styles }: { label: string; styles: GraphNode[] }): JSX.Element {
  const mixed = new Set(styles.map(({ kind }) => kind)).size > 1;
  return (
    <select name="value" className="field" aria-label={label}>
      {styles.map(({ id, name, group, kind }) => (
        <option key={id} value={id}>
          {[name, group && `(${group})`, mixed && `· ${kind}`].filter(Boolean).join(" ")}
        </option>
      ))}
    </select>
  );
}

const NameField = ({ label, value }: { label: string; value?: string }): JSX.Element => (
  <input name="value" className="field" aria-label={label} placeholder="Name" defaultValue={value} autoComplete="off" />
);

/** Edits of whole styles, and of all hits at once. What it offers goes by the selection. */
export function MoreEdits({ onClose }: { onClose(): void }): JSX.Element {
  const { kinds } = useDocument();
  const provenance = useStore((state) => state.provenance);
  const nodes = useStore((state) => state.graph)?.nodes ?? [];
  const hits = useStore((state) => state.hits);
  const { attempt, fault } = useAttempt("The edit could not be made.");
  const style = nodes.find(({ id }) => id === selectedStyle(provenance?.target));

  const run = async (action: StyleAction, then?: string): Promise<void> => {
    const answer = await attempt("styleAction", action);
    if (!answer) return;
    tryEdits(answer.edits);
    if (then !== undefined) selectStyle(then);
    onClose();
  };
  const target = provenance?.target ?? "";
  const textSlots =
    provenance?.type === "text"
      ? provenance.slots.filter(({ role }) => role === "run" || role === "paragraph").reverse()
      : [];
  const row = provenance?.rows.find(({ name }) => name === hits?.attribute);
  return (
    <Dialog title="More edits" onClose={onClose}>
      <div className="fix-dialog more-edits">
        {style && (
          <>
            <h3>
              The {kinds.find(({ id }) => id === style.kind)?.noun} {style.name}
            </h3>
            <Line
              label="New style based on it"
              button="Make"
              onSubmit={(name) => run({ type: "create", target, kind: style.kind, name })}
            >
              <NameField label="Name of the new style" />
            </Line>
            <Line
              label="Another name"
              button="Rename"
              onSubmit={(name) => run({ type: "rename", style: style.id, name })}
            >
              <NameField label="New name" value={style.name} />
            </Line>
            <Line
              label="Its text takes"
              button="Merge"
              onSubmit={(to) => run({ type: "merge", style: style.id, to }, to)}
            >
              <StyleList
                label="Style to merge into"
                styles={nodes.filter(({ id, kind }) => kind === style.kind && id !== style.id)}
              />
            </Line>
            <Line
              label="Its text takes its parent"
              button="Delete"
              onSubmit={() => run({ type: "delete", style: style.id }, style.parent)}
            />
          </>
        )}
        {textSlots.length > 0 && <h3>From the selected text, with what is set on it by hand</h3>}
        {textSlots.map(({ kind = "", style: applied }) => {
          const node = nodes.find(({ id }) => id === applied);
          return [
            <Line
              key={`new ${kind}`}
              label={`New ${kind} style`}
              button="Make"
              onSubmit={(name) => run({ type: "create", target, kind, name })}
            >
              <NameField label={`Name of the new ${kind} style`} />
            </Line>,
            node && !node.isRoot && (
              <Line
                key={`redefine ${kind}`}
                label={`Put it in ${node.name}`}
                button="Redefine"
                onSubmit={() => run({ type: "redefine", target, kind })}
              />
            ),
          ];
        })}
        <h3>
          {hits?.total
            ? `All ${counted(hits.total, "hit")}: ${hits.label}`
            : "All hits: use Find, or choose a finding, to change many places at once"}
        </h3>
        {hits?.total ? (
          <>
            <Line
              label="Their whole runs or paragraphs take"
              button="Apply"
              onSubmit={(id) => run({ type: "apply", query: hits.query, style: id })}
            >
              <StyleList label="Style to apply to all hits" styles={nodes} />
            </Line>
            <Line
              label="What is set on them by hand"
              button="Clear"
              onSubmit={(attribute) => run({ type: "clear", query: hits.query, attribute: attribute || undefined })}
            >
              <select name="value" className="field" aria-label="Override to clear on all hits">
                {hits.attribute !== undefined && <option value={hits.attribute}>{row?.label ?? hits.attribute}</option>}
                {provenance?.rows
                  .filter(({ name, override }) => override && name !== hits.attribute)
                  .map(({ name, label }) => (
                    <option key={name} value={name}>
                      {label}
                    </option>
                  ))}
                <option value="">All overrides</option>
              </select>
            </Line>
          </>
        ) : null}
      </div>
      {fault && (
        <p role="alert" className="fix-dialog fix-fault">
          {fault}
        </p>
      )}
    </Dialog>
  );
}

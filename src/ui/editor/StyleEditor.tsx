import { type JSX, useEffect, useRef } from "react";
import { capitalised } from "../../lib/wording.ts";
import type { GraphNode, Provenance } from "../../worker/views.ts";
import { selectedStyle } from "../store/selection.ts";
import { tryEdit } from "../store/settings.ts";
import { setState, useDocument, useStore } from "../store/store.ts";

interface PickerProps {
  label: string;
  styles: GraphNode[];
  value: string | undefined;
  none: string;
  /** The graph's `b` key has asked for this list. */
  wanted?: boolean;
  onEscape?(): void;
  onPick(id: string | null): void;
}

function StylePicker({ label, styles, value = "", none, wanted, onEscape, onPick }: PickerProps): JSX.Element {
  const picker = useRef<HTMLSelectElement>(null);
  useEffect(() => {
    if (!wanted) return;
    picker.current?.focus();
    setState({ parentWanted: false });
  }, [wanted]);
  return (
    <label>
      {label}
      <select
        ref={picker}
        className="field"
        value={value}
        onChange={(event) => onPick(event.target.value || null)}
        onKeyDown={(event) => {
          if (event.key !== "Escape" || !onEscape) return;
          event.preventDefault();
          onEscape();
        }}
      >
        <option value="">{none}</option>
        {styles.map(({ id, name, group }) => (
          <option key={id} value={id}>
            {group ? `${name} (${group})` : name}
          </option>
        ))}
      </select>
    </label>
  );
}

function backToGraph(): void {
  document.querySelector<HTMLElement>('section[aria-label="Style graph"] [data-entry]')?.focus();
}

/** Applies another style to the selection, or gives the selected style another parent. */
export function StyleEditor({ provenance: { target, slots } }: { provenance: Provenance }): JSX.Element | null {
  const { kinds, abilities } = useDocument();
  const nodes = useStore((state) => state.graph)?.nodes ?? [];
  const ofKind = (kind: string | undefined): GraphNode[] => nodes.filter((node) => node.kind === kind);
  const style = nodes.find(({ id }) => id === selectedStyle(target));
  // Until the newly selected style's table has come, the list is still the former style's.
  const parentWanted = useStore((state) => state.parentWanted && state.selection === target);
  if (!abilities.namedStyles) return null;
  return (
    <div className="editor-line">
      {style && (
        <StylePicker
          key={style.id}
          label="Based on"
          styles={ofKind(style.kind)}
          value={style.parent}
          none={style.beyond && !style.parent ? `${style.beyond} (missing)` : "(nothing)"}
          wanted={parentWanted}
          onEscape={backToGraph}
          onPick={(parent) => tryEdit({ op: "parent", owner: { type: "style", id: style.id }, parent })}
        />
      )}
      {slots.map(({ owner, role, kind, style: applied }) => {
        const noun = kinds.find(({ id }) => id === kind)?.noun;
        const apply = (id: string | null): void => tryEdit({ op: "apply", owner, style: id });
        return (
          noun && (
            <StylePicker
              key={role}
              label={capitalised(noun)}
              styles={ofKind(kind)}
              value={applied}
              none="(none)"
              onPick={apply}
            />
          )
        );
      })}
    </div>
  );
}

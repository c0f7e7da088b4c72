import { type JSX, useEffect } from "react";
import type { Option, OptionGroup } from "./options.ts";

interface Props {
  id: string;
  groups: OptionGroup[];
  /** Among the options of all groups. */
  active: number;
  onChoose(option: Option): void;
}

export function OptionList({ id, groups, active, onChoose }: Props): JSX.Element {
  const options = groups.flatMap((group) => group.options);

  useEffect(() => {
    // The first option's heading should be in view with it.
    document.getElementById(active === 0 ? `${id}-0-heading` : `${id}-${active}`)?.scrollIntoView({ block: "nearest" });
  }, [id, active]);

  return (
    <div id={id} role="listbox" aria-label="Found">
      {groups.map(({ title, summary, notes = [], options: own }, at) => (
        // biome-ignore lint/a11y/useSemanticElements: a listbox groups its options by this role, and has no fieldsets.
        <div key={title} role="group" aria-labelledby={`${id}-${at}-heading`}>
          <div id={`${id}-${at}-heading`} role="presentation" className="found-heading">
            <b>{title}</b> {summary}
            {notes.map((note) => (
              <small key={note}>{note}</small>
            ))}
          </div>
          {own.map((option) => {
            const index = options.indexOf(option);
            return (
              <div
                key={index}
                id={`${id}-${index}`}
                role="option"
                tabIndex={-1}
                className={`menu-item found-option${"choose" in option ? "" : " found-action"}`}
                aria-selected={index === active}
                onMouseDown={() => onChoose(option)}
              >
                <bdi className="clip">{option.label}</bdi>
                {option.detail && <small className="clip">{option.detail}</small>}
                {option.where && <small className="clip found-where">{option.where}</small>}
              </div>
            );
          })}
        </div>
      ))}
    </div>
  );
}

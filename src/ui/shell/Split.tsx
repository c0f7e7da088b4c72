import { type JSX, type ReactNode, useLayoutEffect, useRef } from "react";
import { Group, type Layout, Panel, Separator, useGroupRef } from "react-resizable-panels";
import { useSize } from "../parts/use-size.ts";
import { usePreferences } from "../store/preferences.ts";
import { useStore } from "../store/store.ts";
import type { Divider } from "../store/stored-preferences.ts";

/** As in workspace.css. */
const DIVIDER_SIZE = 8;

interface Props {
  id: Divider;
  label: string;
  orientation: "horizontal" | "vertical";
  /** How many of the pixels that the two share go to the first, until the user moves the divider. */
  firstSize(room: number): number;
  children: [ReactNode, ReactNode];
}

/** Two views with a divider. A double click on that gives up the size that the user chose. */
export function Split({ id, label, orientation, firstSize, children: [first, second] }: Props): JSX.Element {
  const group = useGroupRef();
  const element = useRef<HTMLDivElement>(null);
  const covered = useStore((state) => state.maximised !== undefined);
  const chosen = usePreferences(({ dividers }) => dividers[id]);
  const room = useSize(element)[orientation === "vertical" ? "height" : "width"] - DIVIDER_SIZE;
  const share = chosen ?? (room > 0 ? Math.min(100, (100 * firstSize(room)) / room) : undefined);

  useLayoutEffect(() => {
    if (share !== undefined) group.current?.setLayout({ [`${id}-first`]: share, [`${id}-second`]: 100 - share });
  }, [group, id, share]);
  const choose = (layout?: Layout): void => {
    usePreferences.setState(({ dividers }) => ({ dividers: { ...dividers, [id]: layout?.[`${id}-first`] } }));
  };

  return (
    <Group
      id={id}
      groupRef={group}
      elementRef={element}
      orientation={orientation}
      disabled={covered}
      onLayoutChanged={(layout, { isUserInteraction }) => isUserInteraction && choose(layout)}
    >
      <Panel id={`${id}-first`} minSize="6%">
        {first}
      </Panel>
      <Separator
        className="separator"
        aria-label={label}
        title="Drag to resize. Double-click to go back to the automatic size."
        disableDoubleClick
        onDoubleClick={() => choose()}
      />
      <Panel id={`${id}-second`} minSize="6%">
        {second}
      </Panel>
    </Group>
  );
}

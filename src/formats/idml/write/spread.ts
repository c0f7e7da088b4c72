import type { Story } from "../../../cascade/content.ts";
import { Overlay } from "../../../cascade/overlay.ts";
import { element, type NewElement } from "../../../container/xml-node.ts";
import type { IdmlDocument } from "../read/document.ts";
import { StyleChains } from "../resolve/chains.ts";
import { ObjectStacks } from "../resolve/object-stacks.ts";
import { type IdmlSwitches, RULE_SETS } from "../resolve/rule-sets.ts";
import type { FrameEffect } from "../resolve/used/context.ts";
import { Frames } from "../resolve/used/frames.ts";
import { pathGeometry } from "./elements.ts";

/** A letter-sized page, whose middle is at the spread's 0. */
const PAGE = { GeometricBounds: "0 0 792 612", ItemTransform: "1 0 0 1 0 -396" };
const TEXT_AREA = { left: 36, top: -360, width: 540, height: 720 };
const PLAIN: FrameEffect = { scale: 1, widthScale: 1, opacity: 100, justified: false };

function settingsOf({ grid, opacity, justified }: FrameEffect): (NewElement | false)[] {
  return [
    justified && element("TextFramePreference", { VerticalJustification: "JustifyAlign" }),
    grid !== undefined &&
      element("BaselineFrameGridOption", { UseCustomBaselineFrameGrid: true, BaselineFrameGridIncrement: grid }),
    opacity !== 100 && element("TransparencySetting", {}, [element("BlendingSetting", { Opacity: opacity })]),
  ];
}

/** One page, with a frame for each distinct thing that the story's frames do to its text: scale, grid, opacity. */
export function spreadFor({ styles, content }: IdmlDocument, { thread }: Story, storyId: string): NewElement {
  const overlay = new Overlay(content);
  const chains = new StyleChains(styles, RULE_SETS[0]?.switches as IdmlSwitches, overlay);
  const original = new Frames(new ObjectStacks(chains), overlay);
  const distinct = new Map(thread.map((frame) => original.effectOf(frame)).map((each) => [JSON.stringify(each), each]));
  const effects = distinct.size > 0 ? [...distinct.values()] : [PLAIN];
  const isHidden = thread.length > 0 && thread.every((frame) => original.whyHidden(frame));

  const idAt = (index: number): string => (effects[index] ? `frame${index || ""}` : "n");
  const height = TEXT_AREA.height / effects.length;
  const frames = effects.map((effect, index) => {
    const { scale, widthScale } = effect;
    const attributes = {
      Self: idAt(index),
      ParentStory: storyId,
      PreviousTextFrame: idAt(index - 1),
      NextTextFrame: idAt(index + 1),
      ContentType: "TextType",
      Visible: isHidden ? false : undefined,
      ItemTransform: `${widthScale} 0 0 ${scale} ${TEXT_AREA.left} ${TEXT_AREA.top + index * height}`,
    };
    const outline = pathGeometry([0, 0, height / (scale || 1), TEXT_AREA.width / (widthScale || 1)]);
    return element("TextFrame", attributes, [element("Properties", {}, [outline]), ...settingsOf(effect)]);
  });
  const page = element("Page", { Self: "page", Name: "1", ...PAGE, AppliedMaster: "n" });
  return element("Spread", { Self: "spread", PageCount: 1, BindingLocation: 0, ItemTransform: "1 0 0 1 0 0" }, [
    page,
    ...frames,
  ]);
}

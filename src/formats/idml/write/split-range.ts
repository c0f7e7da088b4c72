import type { EditableElement } from "../../../container/editable-element.ts";

/** What a stretch of text is to become. Undefined for an element that has no say in where a range is split. */
export type KeyOf<Key> = (element: EditableElement) => Key | undefined;

const MIXED = Symbol("mixed");

/** They describe their parent, and are no part of its content. */
const describesParent = ({ name }: EditableElement): boolean =>
  name === "Properties" || name === "NestedStyle" || name === "XMLAttribute";

function keyWithin<Key>(element: EditableElement, keyOf: KeyOf<Key>): Key | typeof MIXED | undefined {
  let key: Key | typeof MIXED | undefined = keyOf(element);
  if (key !== undefined) return key;
  for (const child of element.children) {
    const own = keyWithin(child, keyOf);
    if (own === undefined) continue;
    if (key !== undefined && own !== key) return MIXED;
    key = own;
  }
  return key;
}

/**
 * The elements to put in a range's place: a copy of it for each stretch of text with one key, which `made` is told of.
 * A wrapper that holds several stretches, as a tag or a hyperlink may, has an id and can't be split. It comes out of
 * the range and gets ranges of its own inside, which is also how InDesign writes it.
 */
export function splitRange<Key>(
  range: EditableElement,
  keyOf: KeyOf<Key>,
  made: (copy: EditableElement, key: Key) => void = () => {},
): EditableElement[] {
  const stretches: { copy: EditableElement; key: Key; content: EditableElement[] }[] = [];
  const start = (key: Key): (typeof stretches)[number] => {
    const copy = range.copy(describesParent);
    if (stretches.length > 0) copy.setAttribute("Self", undefined);
    const stretch = { copy, key, content: [] };
    stretches.push(stretch);
    return stretch;
  };
  // A range with no text would be read as an empty paragraph, so elements without a key wait for the next that has one.
  let waiting: EditableElement[] = [];

  const distribute = (children: readonly EditableElement[]): EditableElement[] => {
    const result: EditableElement[] = [];
    let current: (typeof stretches)[number] | undefined;
    const place = (child: EditableElement): void => {
      const key = keyWithin(child, keyOf);
      if (key === undefined) {
        if (describesParent(child)) result.push(child);
        else (current?.content ?? waiting).push(child);
      } else if (key !== MIXED) {
        if (current?.key !== key) {
          current = start(key);
          result.push(current.copy);
          current.content = waiting;
          waiting = [];
        }
        current.content.push(child);
      } else if (child.name === "CharacterStyleRange" && range.name !== child.name) {
        for (const piece of splitRange(child, keyOf)) place(piece);
      } else {
        child.setChildren(distribute(child.children));
        result.push(child);
        current = undefined;
      }
    };
    for (const child of children) place(child);
    return result;
  };

  const result = distribute(range.children.filter((child) => !describesParent(child)));
  stretches.at(-1)?.content.push(...waiting);
  for (const { copy, key, content } of stretches) {
    copy.setChildren([...copy.children, ...content]);
    made(copy, key);
  }
  if (result[0]) result[0].before = range.before;
  return result;
}

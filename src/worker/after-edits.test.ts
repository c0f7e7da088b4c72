import fc from "fast-check";
import { expect, test } from "vitest";
import { sample as brokenStyles } from "../builders/samples/broken-styles.ts";
import { sample as manuscript } from "../builders/samples/manuscript.ts";
import { BY_HAND } from "../testing/by-hand.ts";
import { FUZZ_TIMEOUT, holds } from "../testing/fuzz.ts";
import { unlessRefused } from "../testing/fuzz-changes.ts";
import { filesOf, openSession } from "./testing/session.ts";

const DOCUMENTS = [
  { file: "notes.idml", bytes: BY_HAND },
  ...[brokenStyles, manuscript].map(({ file, bytes }) => ({ file, bytes: bytes() })),
];
const VIEWS = "reach findings overview disagreements resources changeList editList diff".split(" ");

const steps = fc.array(
  fc.tuple(fc.constantFrom("cleanUp", "create", "rename", "merge", "delete", "redefine", "apply"), fc.nat(), fc.nat()),
  { minLength: 1, maxLength: 3 },
);

test.for(DOCUMENTS)("every view of $file answers after styles are made, renamed or deleted", FUZZ_TIMEOUT, (document) =>
  holds(
    fc.asyncProperty(steps, async (steps) => {
      const { ask, session } = await openSession(document.file, document.bytes);
      await ask("compareWith", filesOf(document.file, document.bytes));
      const lines = JSON.stringify(await ask("lines", 0, 20));
      const places = [...new Set(lines.match(/text:[^"]+/g))];
      const edits = [];
      for (const [type, first, second] of steps) {
        const { nodes } = await ask("graph");
        const { id: style, kind } = nodes[first % nodes.length];
        const to = nodes[second % nodes.length].id;
        const target = /paragraph|character/.test(kind) ? places[second % places.length] : `style:${style}`;
        const action = {
          type,
          style,
          kind,
          to,
          target,
          name: `New ${edits.length}`,
          query: { type: "text", text: "e" },
        };
        const made =
          type === "cleanUp" ? ask("cleanUp", { skip: [], names: [], deleting: [] }) : ask("styleAction", action);
        edits.push(...((await made.catch(unlessRefused))?.edits ?? []));
        await ask("configure", { ruleSet: session.current.ruleSet.id, edits: [...edits] }, false);
      }
      const styles = (await ask("graph")).nodes.map(({ id }) => `style:${id}`);
      for (const view of VIEWS) expect(await ask(view)).toBeDefined();
      for (const target of [...styles.slice(-4), ...places.slice(0, 3)]) {
        expect(await ask("provenance", target)).toBeDefined();
        await ask("olderPlace", target);
        await ask("reproduction", target).catch(unlessRefused);
        await ask("saveCase", { extent: "minimal", selection: target }, new Uint8Array()).catch(unlessRefused);
      }
      expect((await ask("saveCopy")).bytes.length).toBeGreaterThan(0);
    }),
    8,
  ),
);

import { CLI } from "../cli.ts";
import { figure, inTurn, target } from "../report.ts";
import { pathOf } from "../workloads/index.ts";
import { product, type Usage, writing } from "./process.ts";

const time = ({ ms }: Usage): number => ms;

export async function fix(): Promise<void> {
  for (const format of ["idml", "docx"] as const) {
    const [quarter, whole] = [pathOf(`25k.${format}`), pathOf(`100k.${format}`)];
    const runs = {
      check: () => product("check", whole),
      quarter: () => writing(CLI, ["fix", quarter]),
      whole: () => writing(CLI, ["fix", whole]),
    };
    const of = await inTurn(["check", "quarter", "whole"], (name) => runs[name]());
    figure(`fix with its proof, 100k.${format}`, of("whole", time), "ms");
    target("that against check", of("whole", time) / of("check", time), "×", 5);
    target(`that against 25k.${format}; 4 is linear`, of("whole", time) / of("quarter", time), "×", 4.4);
  }
}

export async function verify(): Promise<void> {
  const of = await inTurn(["10k", "40k"], (size) =>
    product("verify", pathOf(`${size}-print.idml`), pathOf(`${size}-print.pdf`)),
  );
  figure("verify, 200 pages", of("10k", time), "ms");
  figure("verify, 800 pages", of("40k", time), "ms", `${of("40k", ({ megabytes }) => megabytes).toFixed(0)} MB`);
  target("the one against the other; 4 is linear", of("40k", time) / of("10k", time), "×", 4.4);
}

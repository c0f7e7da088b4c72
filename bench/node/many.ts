import { CLI } from "../cli.ts";
import { RELEASE, releasedCli } from "../release.ts";
import { figure, inTurn, target } from "../report.ts";
import { pathOf, type Workload } from "../workloads/index.ts";
import { FIRST_WORDS } from "../workloads/many.ts";
import { measure, type Usage, writing } from "./process.ts";

const check = (cli: string, file: string): Promise<Usage> => measure(cli, ["check", file]);
const repro = (cli: string, file: string): Promise<Usage> => writing(cli, ["repro", file, FIRST_WORDS]);

const CASES: { command: typeof check; quarter: Workload; whole: Workload }[] = [
  { command: check, quarter: "500-patterns.idml", whole: "2000-patterns.idml" },
  { command: repro, quarter: "250-grep-styles.idml", whole: "1000-grep-styles.idml" },
  { command: check, quarter: "2500-lists.docx", whole: "10000-lists.docx" },
];

/** Documents with very many definitions of one kind. */
export async function many(): Promise<void> {
  for (const { command, quarter, whole } of CASES) {
    const runs = {
      released: () => command(releasedCli(), pathOf(whole)),
      whole: () => command(CLI, pathOf(whole)),
      quarter: () => command(CLI, pathOf(quarter)),
    };
    const of = await inTurn(["released", "whole", "quarter"], (name) => runs[name]());
    const time = (name: keyof typeof runs): number => of(name, ({ ms }) => ms);
    figure(`${command.name}, ${whole}`, time("whole"), "ms", `${RELEASE}: ${time("released").toFixed(0)} ms`);
    target("the one against the other", time("whole") / time("released"), "×", 1 / 3);
    target(`against ${quarter}; 4 is linear`, time("whole") / time("quarter"), "×", 4.4);
  }
}

import { figure, inTurn, target } from "../report.ts";
import { pathOf, type Workload } from "../workloads/index.ts";
import { FIRST_WORDS } from "../workloads/many.ts";
import { product, type Usage, writing } from "./process.ts";

const check = (file: string): Promise<Usage> => product("check", file);
const repro = (file: string): Promise<Usage> => writing("repro", file, FIRST_WORDS);

/** `most` is a third of the milliseconds that version 0.1.0 takes on the machine of docs/performance.md. */
const CASES: { command: typeof check; quarter: Workload; whole: Workload; most: number }[] = [
  { command: check, quarter: "500-patterns.idml", whole: "2000-patterns.idml", most: 2700 },
  { command: repro, quarter: "250-grep-styles.idml", whole: "1000-grep-styles.idml", most: 1880 },
  { command: check, quarter: "2500-lists.docx", whole: "10000-lists.docx", most: 540 },
];

/** Documents with very many definitions of one kind. */
export async function many(): Promise<void> {
  for (const { command, quarter, whole, most } of CASES) {
    const of = await inTurn([quarter, whole], (workload) => command(pathOf(workload)));
    const time = (workload: Workload): number => of(workload, ({ ms }) => ms);
    figure(`${command.name}, ${quarter}`, time(quarter), "ms");
    target(`${command.name}, ${whole}`, time(whole), "ms", most);
    target("the one against the other; 4 is linear", time(whole) / time(quarter), "×", 4.4);
  }
}

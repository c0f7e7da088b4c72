import { availableParallelism } from "node:os";
import { figure, inTurn, target } from "../report.ts";
import { pathOf, type Workload } from "../workloads/index.ts";
import { baseline, product, type Usage } from "./process.ts";

const MANY_FILES = 8;
const MOST_SHARES: [Workload, number][] = [
  ["100k.idml", 0.3],
  ["100k-grep.idml", 0.6],
  ["100k.docx", 0.4],
];

const time = ({ ms }: Usage): number => ms;
const memory = ({ megabytes }: Usage): number => megabytes;
const checking = (workload: Workload): Promise<Usage> => product("check", pathOf(workload));

/** Prints the figures of both, and gives `check`'s time as a share of the baseline's. */
async function shareOfBaseline(workload: Workload): Promise<number> {
  const runs = { baseline: () => baseline(pathOf(workload)), check: () => checking(workload) };
  const of = await inTurn(["baseline", "check"], (name) => runs[name]());
  for (const name of ["baseline", "check"] as const) {
    const note = `${of(name, ({ cpuMs }) => cpuMs).toFixed(0)} ms of CPU, ${of(name, memory).toFixed(0)} MB`;
    figure(`${name}, ${workload}`, of(name, time), "ms", note);
  }
  return of("check", time) / of("baseline", time);
}

export async function check(): Promise<void> {
  for (const [workload, most] of MOST_SHARES)
    target(`check against the baseline, ${workload}`, await shareOfBaseline(workload), "×", most);
}

export async function scale(): Promise<void> {
  const of = await inTurn(["100k.idml", "1m.idml"], checking);
  figure("check, 1m.idml", of("1m.idml", time), "ms");
  target("its time against 100k.idml", of("1m.idml", time) / of("100k.idml", time), "×", 11);
  target("its peak resident memory", of("1m.idml", memory), "MB", 600);
}

export async function variants(): Promise<void> {
  for (const kind of ["one-story", "image-parts"] as const)
    figure("check against the baseline", await shareOfBaseline(`100k-${kind}.idml`), "×");
  // xmldom overflows its stack on an embedded image, so that book has no baseline.
  const workloads: Workload[] = ["1k.idml", "100k-embedded-images.idml", "10k-elements.html"];
  const of = await inTurn(workloads, checking);
  for (const each of workloads) figure(`check, ${each}`, of(each, time), "ms", `${of(each, memory).toFixed(0)} MB`);
}

export async function dump(): Promise<void> {
  const of = await inTurn(["check", "dump"], (command) => product(command, pathOf("100k.idml")));
  const written = of("dump", ({ outputMegabytes }) => outputMegabytes).toFixed(0);
  figure("dump, 100k.idml, into a pipe", of("dump", time), "ms", `${written} MB written`);
  figure("its peak resident memory", of("dump", memory), "MB");
  target("that against check", of("dump", memory) / of("check", memory), "×", 1.25);
}

export async function cores(): Promise<void> {
  const files = Array<string>(MANY_FILES).fill(pathOf("100k.idml"));
  const of = await inTurn(["many"], () => product("check", ...files));
  figure(`check, 100k.idml ${MANY_FILES} times over`, of("many", time), "ms");
  const busy = of("many", ({ cpuMs, ms }) => cpuMs / ms);
  figure("CPU time against elapsed time", busy, "×", `of ${availableParallelism()} cores`);
}

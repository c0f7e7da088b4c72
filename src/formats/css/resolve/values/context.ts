import { memoisedByDeclaration } from "../../vocabulary/memo.ts";
import type { Units } from "../../vocabulary/numbers.ts";

/** What a value may depend on. Each is asked for only when it is needed. */
export interface ComputeContext extends Units {
  scheme(): "light" | "dark";
  /** The parent's computed value, of the same property unless another is named. */
  inherited(name?: string): string;
}

type Compute = (name: string, value: string, context: ComputeContext) => string | undefined;

interface Computation {
  result: string | undefined;
  /** What it asked of its context, in that order. */
  asked: { question(context: ComputeContext): unknown; answer: unknown }[];
}

function recorded(compute: Compute, name: string, value: string, context: ComputeContext): Computation {
  const asked: Computation["asked"] = [];
  const ask = <Answer>(question: (context: ComputeContext) => Answer): Answer => {
    const answer = question(context);
    asked.push({ question, answer });
    return answer;
  };
  const result = compute(name, value, {
    viewport: { width: ask(({ viewport }) => viewport.width), height: ask(({ viewport }) => viewport.height) },
    relative: (unit) => ask((each) => each.relative(unit)),
    scheme: () => ask((each) => each.scheme()),
    inherited: (other) => ask((each) => each.inherited(other)),
  });
  return { result, asked };
}

/** Keeps a declaration's latest result for as long as contexts give the same answers. Most values ask for none. */
export function memoisedInContext(compute: Compute): Compute {
  const memoOf = memoisedByDeclaration((): { latest?: Computation } => ({}));
  return (name, value, context) => {
    const memo = memoOf(name, value);
    const { latest } = memo;
    if (latest?.asked.every(({ question, answer }) => question(context) === answer)) return latest.result;
    memo.latest = recorded(compute, name, value, context);
    return memo.latest.result;
  };
}

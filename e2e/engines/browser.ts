export const VIEWPORT = { width: 1280, height: 720 };

export type Key = "Enter" | "Escape" | "Backspace" | "ArrowDown" | "ArrowRight";

/** The little that the tests need of a browser. Clicks and keys are real ones, not events made by a script. */
export interface Browser {
  goto(url: string): Promise<void>;
  /** `script` is sent as text, so it can use nothing from outside itself but `argument`. */
  evaluate<Result, Argument = undefined>(
    script: (argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>>;
  click(x: number, y: number): Promise<void>;
  type(text: string): Promise<void>;
  press(key: Key): Promise<void>;
  /** Gives files to the page's file input. */
  pickFiles(paths: string[]): Promise<void>;
  screenshot(): Promise<Buffer>;
  close(): Promise<void>;
}

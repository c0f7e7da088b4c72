// css-tree's main entry reads its data with `require`, which no bundle can follow. This build holds the data.
declare module "css-tree/dist/csstree.esm" {
  export * from "css-tree";
}

// The package's own types are not reachable through its `exports`. Its main entry holds a second parser.
declare module "@bramus/specificity/core" {
  export function calculateForAST(selector: import("css-tree").Selector): { a: number; b: number; c: number };
}

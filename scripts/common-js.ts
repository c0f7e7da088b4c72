import type { Plugin } from "vite";

/** Node 20 can keep the bytecode of CommonJS alone, so dist/node is that. The library stays an ES module to its users. */
export const commonJs: Plugin = {
  name: "common-js",
  generateBundle(_, bundle) {
    const library = bundle["index.js"];
    if (library?.type !== "chunk") throw new Error("The build has no index.js.");
    const source = `export { ${library.exports.join(", ")} } from "./index.js";\n`;
    this.emitFile({ type: "asset", fileName: "index.mjs", source });
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
  },
};

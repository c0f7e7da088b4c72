/** The built command line, which also serves the built page. */
export const CLI = process.env.CASCADE_CLI ?? "dist/node/cli.js";

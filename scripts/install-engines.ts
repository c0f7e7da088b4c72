// Makes sure that the tests in WebKit and Firefox have their browsers.
import { findEnginePrograms } from "./engines.ts";
import { aptCommand, runInstaller } from "./programs.ts";

const missingPackages = (): string[] =>
  Object.entries(findEnginePrograms()).flatMap(([name, path]) => (path ? [] : [name]));

const command = missingPackages().length > 0 && aptCommand(missingPackages());
if (command) {
  console.error(`A browser is missing. Trying: ${command}`);
  runInstaller(command);
}
if (missingPackages().length > 0) {
  console.error(`These tests need Firefox and WebKitGTK, which runs only on Linux. On Debian:
  sudo apt-get install ${missingPackages().join(" ")}
To test Firefox alone, on any system:
  npx playwright test --config playwright.engines.config.ts --project firefox`);
  process.exitCode = 1;
}

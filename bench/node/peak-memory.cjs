// Loaded into each measured process. Linux carries `maxRSS` over from the parent process, and `VmHWM` it does not.
const { existsSync, readFileSync, writeSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

const STATUS = "/proc/self/status";

process.on("exit", () => {
  if (!isMainThread) return;
  const peak = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"));
  const { user, system } = process.cpuUsage();
  const kibibytes = peak ? Number(peak[1]) : process.resourceUsage().maxRSS;
  writeSync(3, JSON.stringify({ megabytes: (kibibytes * 1024) / 1e6, cpuMs: (user + system) / 1000 }));
});

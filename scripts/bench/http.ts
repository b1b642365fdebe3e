/** The Node server under load from `wrk`, on loopback. */
import { execFile, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { invoiceOf } from "./invoices.js";
import { CLI, figure, inScratchFolder, median, record } from "./measure.js";

const SECONDS = 60;

function residentMb(pid: number | undefined): number {
  return Number(execFileSync("ps", ["-o", "rss=", "-p", `${pid}`], { encoding: "utf8" })) / 1024;
}

async function load(url: string, script: string, pid: number | undefined): Promise<void> {
  const samples: number[] = [];
  const sampler = setInterval(() => samples.push(residentMb(pid)), 1000);
  const options = ["-t1", "-c64", `-d${SECONDS}s`, "--latency", "-s", script, `${url}/v1/normalise?to=KGM`];
  const { stdout } = await promisify(execFile)("wrk", options).finally(() => clearInterval(sampler));
  const rate = Number(/Requests\/sec:\s*(\S+)/.exec(stdout)?.[1]);
  const errors = /(Non-2xx|Socket errors).*/.exec(stdout)?.[0];
  const result = `${figure(rate)} a second, p99 ${/99%\s*(\S+)/.exec(stdout)?.[1]}, ${errors ?? "no error"}`;
  record(`HTTP, 64 connections, ${SECONDS} s`, result, { text: "no error", met: rate > 0 && !errors });
  // V8 resizes its heap in steps of about a tenth. A leak of 1 kB a request would come to more than a fifth.
  const [early, late] = [median(samples.slice(10, 20)), median(samples.slice(-10))];
  record("  resident memory at 10-20 s / 50-60 s", `${figure(early)} / ${figure(late)} MB`, {
    text: "within 1.2 x",
    met: late <= 1.2 * early,
  });
}

export async function benchHttp(): Promise<void> {
  if (spawnSync("wrk", ["--version"]).error) return record("HTTP", "skipped; install wrk");
  const server = spawn(process.execPath, [CLI, "serve", "--host", "127.0.0.1", "--port", "0"]);
  try {
    const [greeting] = await Promise.race([once(server.stdout, "data"), once(server.stderr, "data")]);
    const url = /http:\/\/127\.0\.0\.1:\d+/.exec(String(greeting))?.[0];
    if (!url) throw new Error(`The server did not start: ${greeting}`);
    for (const log of [server.stdout, server.stderr]) log.resume();
    await inScratchFolder((folder) => {
      const [invoice, script] = [join(folder, "invoice.xml"), join(folder, "post.lua")];
      writeFileSync(invoice, invoiceOf("cii", { lines: 10 }));
      writeFileSync(script, `wrk.method = "POST"\nwrk.body = io.open([[${invoice}]], "rb"):read("*a")\n`);
      return load(url, script, server.pid);
    });
  } finally {
    server.kill();
  }
}

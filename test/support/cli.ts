/** Runs the built command in scratch folders. */
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

export const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));

/** Resolves when the child has ended, with all that it printed. */
export function outcomeOf(child) {
  const chunks = { stdout: [], stderr: [] };
  for (const name of ["stdout", "stderr"]) child[name]?.on("data", (chunk) => chunks[name].push(chunk));
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status, signal) => {
      const bytes = Buffer.concat(chunks.stdout);
      resolve({ status, signal, bytes, stdout: bytes.toString(), stderr: Buffer.concat(chunks.stderr).toString() });
    });
  });
}

/** A folder that holds the given files and is removed after the test. Arguments are a list, or words in one string. */
export function scratch(files = {}) {
  const root = mkdtempSync(join(tmpdir(), "einvoice-units-"));
  const children = [];
  onTestFinished(() => {
    for (const child of children) child.kill("SIGKILL");
    rmSync(root, { recursive: true, force: true });
  });
  const path = (name) => join(root, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  const start = (args, { env, ...options } = {}) => {
    const words = typeof args === "string" ? args.split(" ") : args;
    const child = spawn(process.execPath, [CLI, ...words], { cwd: root, env: { ...process.env, ...env }, ...options });
    // The command may stop reading before we stop writing.
    child.stdin?.on("error", () => {});
    children.push(child);
    return child;
  };
  const run = (args, { input, ...options } = {}) => {
    const child = start(args, options);
    child.stdin?.end(input);
    return outcomeOf(child);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const read = (name) => readFileSync(path(name), "utf8");
  return { root, path, write, read, start, run, list: (name = ".") => readdirSync(path(name)).sort() };
}

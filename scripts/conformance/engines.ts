/** Runs Saxon-HE and xmllint, each once for many files. */
import { spawnSync } from "node:child_process";
import { existsSync, linkSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Failure, failuresInSvrl, failuresInXmllint, STOPPED } from "./failures.js";

/** The failures of each file, by its path. */
export type Results = ReadonlyMap<string, readonly Failure[]>;

const FILES_IN_ONE_COMMAND = 500;

/** Both tools exit with an error when a file fails, so only what they print tells whether they ran. */
function run(command: string, args: readonly string[]): string {
  const { error, stdout, stderr } = spawnSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
  if (error) throw new Error(`Could not run ${command}: ${error.message}`);
  return stdout + stderr;
}

export const saxonVersion = (jar: string): string =>
  run("java", ["-cp", jar, "net.sf.saxon.Version"]).split("\n")[0] ?? "";
export const xmllintVersion = (): string => run("xmllint", ["--version"]).split("\n")[0] ?? "";

export function saxon(jar: string, stylesheet: string, files: readonly string[]): Results {
  const scratch = mkdtempSync(join(dirname(files[0] ?? ""), "saxon-"));
  const [from, to] = [join(scratch, "in"), join(scratch, "out")];
  for (const folder of [from, to]) mkdirSync(folder);
  for (const file of files) linkSync(file, join(from, basename(file)));
  const printed = run("java", ["-cp", jar, "net.sf.saxon.Transform", `-s:${from}`, `-o:${to}`, `-xsl:${stylesheet}`]);
  const read = (report: string): Failure[] => failuresInSvrl(existsSync(report) ? readFileSync(report, "utf8") : "");
  const results = new Map(files.map((file) => [file, read(join(to, basename(file)))]));
  rmSync(scratch, { recursive: true });
  if ([...results.values()].every(([first]) => first === STOPPED)) {
    throw new Error(`${stylesheet} gave no SVRL report for any file. Saxon said:\n${printed.slice(0, 2000)}`);
  }
  return results;
}

export function xmllint(schema: string, files: readonly string[]): Results {
  const results = new Map<string, Failure[]>();
  for (let at = 0; at < files.length; at += FILES_IN_ONE_COMMAND) {
    const batch = files.slice(at, at + FILES_IN_ONE_COMMAND);
    const printed = run("xmllint", ["--noout", "--nonet", "--huge", "--schema", schema, ...batch]).split("\n");
    for (const file of batch) {
      const messages = printed.filter((row) => row.startsWith(`${file}:`)).map((row) => row.slice(file.length + 1));
      if (printed.includes(`${file} validates`)) results.set(file, []);
      else if (messages.length > 0) results.set(file, failuresInXmllint(messages, readFileSync(file, "utf8")));
      else throw new Error(`xmllint gave no verdict with ${schema}. It said:\n${printed.slice(0, 10).join("\n")}`);
    }
  }
  return results;
}

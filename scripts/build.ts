/** Builds `dist/`: one bundle for each entry point, with shared chunks, and the type declarations. */
import { execSync } from "node:child_process";
import { chmodSync, existsSync, rmSync } from "node:fs";
import { build } from "esbuild";

const ENTRY_POINTS = {
  index: "src/index.ts",
  units: "src/units/index.ts",
  hono: "src/http/index.ts",
  create: "src/create/index.ts",
  worker: "src/worker/index.ts",
  cli: "src/cli/main.ts",
};

// First, since the app's bundles take in the module that this writes.
await import("./page.js");
rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, path]) => existsSync(path))),
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  target: "es2023",
  packages: "external",
  logLevel: "warning",
});
if (existsSync("dist/cli.js")) chmodSync("dist/cli.js", 0o755);
execSync("tsc -p tsconfig.build.json", { stdio: "inherit" });

/** Bundles the Worker for wrangler, into `.wrangler/bundle` or the folder that is given. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";

const root = join(import.meta.dirname, "..");
const outdir = process.argv[2] ?? join(root, ".wrangler/bundle");

/** Zod's `z` holds its messages in every language, which are more than half of its size. English is imported apart. */
const withoutZodLocales: Plugin = {
  name: "without-zod-locales",
  setup: ({ onLoad }) => onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({ contents: "export {};" })),
};

rmSync(join(outdir, "chunks"), { recursive: true, force: true });
// Wrangler would put everything into one file. Split, what is imported on demand stays out of start-up.
await build({
  entryPoints: { index: join(root, "src/worker/index.ts") },
  outdir,
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  platform: "browser",
  conditions: ["workerd", "worker"],
  target: "es2023",
  plugins: [withoutZodLocales],
  logLevel: "warning",
});

/** The command over a folder, start-up and writing included. */
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { invoiceOf, SYNTAXES } from "./invoices.js";
import { CLI, figure, inScratchFolder, race, record } from "./measure.js";

export async function benchBatch(): Promise<void> {
  const invoices = SYNTAXES.map((syntax) => invoiceOf(syntax, { lines: 10 }));
  for (const files of [1000, 5000]) {
    await inScratchFolder(async (folder) => {
      const inbox = join(folder, "in");
      mkdirSync(inbox);
      for (let index = 0; index < files; index++) writeFileSync(join(inbox, `${index}.xml`), invoices[index % 2] ?? "");
      let runs = 0;
      const on = (jobs: number) => (): unknown => {
        const command = [
          "normalise",
          inbox,
          "--to",
          "KGM",
          "--jobs",
          `${jobs}`,
          "--out-dir",
          join(folder, `${runs++}`),
        ];
        return execFileSync(process.execPath, [CLI, ...command], { stdio: "ignore" });
      };
      const rates = (await race([on(1), on(2)], 3, 1)).map((ms) => figure((1000 * files) / ms));
      record(`a batch of ${figure(files)} files, on one / two threads`, `${rates.join(" / ")} files a second`);
    });
  }
}

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";

const table = /^## Folders$(.*?)^## /ms.exec(readFileSync("docs/architecture.md", "utf8"))[1];
const rows = [...table.matchAll(/^\| `(\w+)` +\|[^|]+\|([^|]+)\|$/gm)];
const documented = Object.fromEntries(
  rows.map(([, folder, imports]) => [folder, (imports.match(/\w+/g) ?? []).sort()]),
);

function foldersImportedBy(folder) {
  const files = readdirSync(join("src", folder), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const imported = files.flatMap((name) => {
    const file = join("src", folder, name);
    const imports = readFileSync(file, "utf8").matchAll(
      /(?:^(?:import|export) (?!type )[^;]*? from |\bimport\()"(\.[^"]+)"/gm,
    );
    return [...imports].map(([, path]) => join(dirname(file), path).split(sep));
  });
  const others = imported.filter(([top, other, file]) => top === "src" && file && other !== folder);
  return [...new Set(others.map(([, other]) => other))].sort();
}

test("each folder imports just what the architecture page says", () => {
  const folders = readdirSync("src", { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(Object.fromEntries(folders.map(({ name }) => [name, foldersImportedBy(name)]))).toEqual(documented);
});

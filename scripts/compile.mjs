// Compiles the TypeScript into dist/. Types are checked by tsc, not here.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const CHECKER_ENTRY = join("checker", "index.ts");
const common = { format: "esm", platform: "node", target: "node20", outbase: ".", outdir: "dist", logLevel: "error" };
const modules = ["checker", "harness", "scripts"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => file.endsWith(".ts") && file !== CHECKER_ENTRY);

rmSync("dist", { recursive: true, force: true });
try {
  await build({ ...common, entryPoints: modules });
  // The checker's entry is one bundle: loading its hundreds of modules one by one takes longer than a check.
  await build({ ...common, entryPoints: [CHECKER_ENTRY], bundle: true, packages: "external" });
} catch {
  // esbuild has printed the errors.
  process.exitCode = 1;
}

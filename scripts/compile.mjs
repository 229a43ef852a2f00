// Compiles the TypeScript into dist/. Types are checked by tsc, not here.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const CHECKER_ENTRY = join("checker", "index.ts");
const common = { format: "esm", platform: "node", target: "node20", outbase: ".", outdir: "dist", logLevel: "error" };
const modules = ["checker", "harness", "scripts"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => file.endsWith(".ts") && file !== CHECKER_ENTRY);

const absent = {
  name: "absent",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) =>
      existsSync(join(resolveDir, path.replace(/js$/, "ts"))) ? undefined : { path, namespace: "absent" },
    );
    bundler.onLoad({ filter: /./, namespace: "absent" }, ({ path }) => ({
      contents: `module.exports = Object.create(new Proxy({}, { get: (_, name) => name === "syntax" ? { gate: "" } : name === "names" ? undefined : (...args) => {
        if (name === "blameArguments") return args[1];
        if (!${/validate|suggest/.test(path)}) throw new Error("absent: ${path} " + name); } }));`,
    }));
  },
};

rmSync("dist", { recursive: true, force: true });
try {
  await build({ ...common, entryPoints: modules });
  // The checker's entry is one bundle: loading its hundreds of modules one by one takes longer than a check.
  await build({ ...common, entryPoints: [CHECKER_ENTRY], bundle: true, packages: "external", plugins: [absent] });
} catch {
  // esbuild has printed the errors.
  process.exitCode = 1;
}

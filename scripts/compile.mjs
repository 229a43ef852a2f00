// Compiles the TypeScript into dist/. Types are checked by tsc, not here.
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { setFlagsFromString } from "node:v8";
import { build } from "esbuild";

const CHECKER_SOURCE = join("checker", "index.ts");
const CHECKER_ENTRY = join("dist", "checker", "index.js");
const LOADER = join("dist", "checker", "driver", "bundle.js");
const COMMAND_LINE = join("dist", "harness", "cli");
const WARM_UP = join("scripts", "warm-up");
const common = { platform: "node", target: "node20", logLevel: "error" };

function compileModules() {
  const entryPoints = ["checker", "harness", "scripts"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith(".ts") && file !== CHECKER_SOURCE);
  return build({ ...common, entryPoints, format: "esm", outbase: ".", outdir: "dist" });
}

/** The command line replaces its own modules with a few chunks, which load in a third of the time. */
function bundleCommandLine() {
  return build({
    ...common,
    entryPoints: [join("harness", "cli", "commands.ts")],
    bundle: true,
    splitting: true,
    packages: "external",
    external: ["../../checker/index.js"],
    format: "esm",
    outdir: COMMAND_LINE,
  });
}

/**
 * In Node 20, `{ ...a, b }` makes objects that no inline cache learns, which costs a check nearly a tenth of its time.
 * So esbuild lowers the syntax to its two helpers, and `Object.assign` takes their place.
 */
function assignInsteadOfSpreading(script) {
  const helpers = /^var (__spreadValues|__spreadProps) = (?:.*\{\n[\s\S]*?^\}|.*);$/gm;
  return script.replace(helpers, "var $1 = Object.assign;");
}

/** In the form that checker/driver/bundle.ts loads. */
async function bundleChecker() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: [CHECKER_SOURCE],
    bundle: true,
    format: "cjs",
    supported: { "object-rest-spread": false },
    define: { "import.meta.url": "entryUrl" },
    banner: { js: '(function (module, require, entryUrl) { "use strict";' },
    footer: { js: "})" },
    write: false,
  });
  // esbuild leaves regular expressions and comments unescaped.
  const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const script = assignInsteadOfSpreading(outputFiles[0].text);
  writeFileSync(join("dist", "checker", "bundle.js"), script.replace(/[\x80-\uffff]/g, escaped));
}

/** The entry loads the bundle, whose bytecode is saved once some ordinary checks have run. */
async function writeCheckerEntry() {
  const { loadBundle } = await import(pathToFileURL(resolve(LOADER)));
  const { exports, saveBytecode } = loadBundle(pathToFileURL(resolve(CHECKER_ENTRY)).href);
  const names = Object.keys(exports).join(", ");
  const lines = [
    'import { loadBundle } from "./driver/bundle.js";',
    `export const { ${names} } = loadBundle(import.meta.url).exports;`,
  ];
  writeFileSync(CHECKER_ENTRY, `${lines.join("\n")}\n`);
  // Saved bytecode remembers which functions had machine code, and V8 would compile those on their first call.
  setFlagsFromString("--no-sparkplug");
  for (const file of readdirSync(WARM_UP)) exports.runChecker([join(WARM_UP, file), "--edition=2021"]);
  setFlagsFromString("--sparkplug");
  saveBytecode();
}

/** One CommonJS file with all that `check` loads, since Node's loader of ES modules adds a tenth to a check's time. */
function bundleExecutable() {
  const entry = 'require("node:path").join(__dirname, "..", "..", "checker", "index.js")';
  return build({
    ...common,
    entryPoints: [join(COMMAND_LINE, "main.js")],
    bundle: true,
    external: ["./commands.js"],
    format: "cjs",
    define: { "import.meta.url": "checkerUrl" },
    banner: { js: `"use strict"; const checkerUrl = require("node:url").pathToFileURL(${entry}).href;` },
    outfile: join(COMMAND_LINE, "traitcheck.cjs"),
  });
}

rmSync("dist", { recursive: true, force: true });
try {
  await compileModules();
  await Promise.all([bundleChecker(), bundleCommandLine()]);
} catch {
  // esbuild has printed the errors.
  process.exit(1);
}
await writeCheckerEntry();
await bundleExecutable();

/**
 * Loads the built checker, which is one script with V8's bytecode for it saved alongside. Parsing and compiling it anew
 * takes longer than a check does, and Node 20 keeps no such cache by itself. V8 ignores bytecode of another version, so
 * a cache that is stale or missing only costs time.
 */

// Importing a built-in module also loads all that it offers lazily, such as streams, which takes some milliseconds.
const { readFileSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { fileURLToPath } = process.getBuiltinModule("node:url");
const { Script } = process.getBuiltinModule("node:vm");

/** What the script evaluates to. `entryUrl` stands for `import.meta.url`. */
type Factory = (module: { exports: unknown }, require: (builtIn: string) => unknown, entryUrl: string) => void;

export interface Bundle {
  readonly exports: unknown;
  /** Saves the bytecode of every function that has run so far. */
  saveBytecode(): void;
}

function readIfThere(file: URL): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** The script and its bytecode lie beside the module at `entryUrl`. */
export function loadBundle(entryUrl: string): Bundle {
  const filename = fileURLToPath(new URL("bundle.js", entryUrl));
  const bytecode = new URL("bundle.bytecode", entryUrl);
  // The build escapes all that is not ASCII, and this decoding is the quickest.
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: readIfThere(bytecode) });
  const module = { exports: undefined };
  (script.runInThisContext() as Factory)(module, process.getBuiltinModule, entryUrl);
  return { exports: module.exports, saveBytecode: () => writeFileSync(bytecode, script.createCachedData()) };
}

/** Building the crate under test with cargo, and the flags with which a test uses it and its dependencies. */
import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../support/errors.js";
import { stampOf, statIfExists } from "../support/files.js";
import { displayPath } from "../support/paths.js";
import { findExecutable, MAX_TIMEOUT_MS, runProcess } from "../support/process.js";
import { indented, linesOf } from "../support/text.js";
import type { Toolchain } from "./engine.js";

export interface Dependencies {
  readonly flags: readonly string[];
  /** Changes when any library is rebuilt. */
  readonly identity: string;
  /** A procedural macro may read anything, so what uses one is not cached. */
  readonly hasProcMacros: boolean;
  /** The folders of the packages that are not from a registry. */
  readonly sourceFolders: readonly string[];
  /** The package's own, which tests get if nothing else gives them one. */
  readonly edition?: string;
}

export const NO_DEPENDENCIES: Dependencies = { flags: [], identity: "", hasProcMacros: false, sourceFolders: [] };

interface Metadata {
  readonly packages: readonly { id: string; manifest_path: string; edition: string; source: string | null }[];
  readonly resolve: {
    readonly nodes: readonly {
      id: string;
      deps: readonly { name: string; pkg: string; dep_kinds: readonly { kind: string | null }[] }[];
    }[];
  };
}

interface Artifact {
  readonly reason: "compiler-artifact";
  readonly package_id: string;
  readonly target: { readonly name: string; readonly kind: readonly string[] };
  readonly filenames: readonly string[];
}

interface BuildScriptOutput {
  readonly reason: "build-script-executed";
  readonly linked_libs: readonly string[];
  readonly linked_paths: readonly string[];
}

type Message = Artifact | BuildScriptOutput | { readonly reason: "compiler-message" | "build-finished" };

/** Libraries must come from the same rustc as the one that compiles the tests. */
async function cargo(args: readonly string[], manifest: string, { sysroot }: Toolchain): Promise<string> {
  const ofToolchain = (name: string) =>
    sysroot === undefined ? undefined : findExecutable(join(sysroot, "bin", name));
  const program = ofToolchain("cargo") ?? findExecutable("cargo");
  if (program === undefined) throw new UsageError(`cannot find \`cargo\`, which is to build ${displayPath(manifest)}`);
  const { status, stdout, stderr } = await runProcess(program, {
    args: [...args, "--manifest-path", manifest],
    cwd: dirname(manifest),
    env: { RUSTC: ofToolchain("rustc") ?? process.env.RUSTC },
    timeoutMs: MAX_TIMEOUT_MS,
  });
  if (status !== 0) throw new UsageError(`cargo cannot build ${displayPath(manifest)}:\n${indented(stderr, "  ")}`);
  return stdout;
}

function isProcMacro({ target }: Artifact): boolean {
  return target.kind.includes("proc-macro");
}

function isLibrary(artifact: Artifact): boolean {
  return isProcMacro(artifact) || artifact.target.kind.some((kind) => ["lib", "rlib", "dylib"].includes(kind));
}

/** A package that a build script or macro also uses is built twice, and a test needs the copy for the target. */
function libraryOf(libraries: readonly Artifact[], id: string, target: string): Artifact | undefined {
  const copies = libraries.filter((artifact) => artifact.package_id === id);
  return copies.find(({ filenames }) => filenames[0].split(/[/\\]/).includes(target)) ?? copies[0];
}

function externFlags(name: string, artifact: Artifact | undefined): string[] {
  const files = artifact?.filenames ?? [];
  const rustLibraries = files.filter((file) => /\.(?:rlib|rmeta)$/.test(file));
  const usable = rustLibraries.length > 0 ? rustLibraries : files.filter((file) => /\.(?:so|dylib|dll)$/.test(file));
  return usable.flatMap((file) => ["--extern", `${name.replaceAll("-", "_")}=${file}`]);
}

export async function buildDependencies(manifest: string, toolchain: Toolchain): Promise<Dependencies> {
  if (!statIfExists(manifest)?.isFile()) throw new UsageError(`there is no manifest at ${displayPath(manifest)}`);
  const { target } = toolchain;
  const built = await cargo(
    ["build", `--target=${target}`, "--message-format=json-render-diagnostics"],
    manifest,
    toolchain,
  );
  const metadata: Metadata = JSON.parse(
    await cargo(["metadata", "--format-version=1", `--filter-platform=${target}`], manifest, toolchain),
  );
  const root = metadata.packages.find(({ manifest_path }) => realpathSync(manifest_path) === realpathSync(manifest));
  if (root === undefined) {
    throw new UsageError(`${displayPath(manifest)} is a workspace; name the Cargo.toml of one of its packages`);
  }
  const messages = linesOf(built).flatMap((line): Message[] => (line.startsWith("{") ? [JSON.parse(line)] : []));
  const libraries = messages.filter((message) => message.reason === "compiler-artifact").filter(isLibrary);
  const scripts = messages.filter((message) => message.reason === "build-script-executed");
  const own = libraryOf(libraries, root.id, target);
  const direct = (metadata.resolve.nodes.find(({ id }) => id === root.id)?.deps ?? []).filter(({ dep_kinds }) =>
    dep_kinds.some(({ kind }) => kind === null),
  );
  const files = libraries.flatMap(({ filenames }) => filenames).sort();
  const searchPaths = [...files.map((file) => dirname(file)), ...scripts.flatMap(({ linked_paths }) => linked_paths)];
  return {
    flags: [
      ...(own === undefined ? [] : externFlags(own.target.name, own)),
      ...direct.flatMap(({ name, pkg }) => externFlags(name, libraryOf(libraries, pkg, target))),
      ...[...new Set(searchPaths)].flatMap((path) => ["-L", path]),
      ...[...new Set(scripts.flatMap(({ linked_libs }) => linked_libs))].flatMap((library) => ["-l", library]),
    ],
    identity: files.map(stampOf).join("\n"),
    edition: root.edition,
    hasProcMacros: libraries.some(isProcMacro),
    sourceFolders: metadata.packages.filter(({ source }) => source === null).map((each) => dirname(each.manifest_path)),
  };
}

/** Gets the source of `core`, `alloc` and `std` out of the installed toolchain, and runs rustdoc on it. */
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Parser } from "htmlparser2";

export const PINNED_RELEASE = "1.95.0";
export const CRATE_NAMES = ["core", "alloc", "std"] as const;

const TARGET = "x86_64-unknown-linux-gnu";
const STD_DEPENDENCIES =
  "alloc core libc hashbrown cfg_if unwind rustc_demangle std_detect addr2line object miniz_oxide".split(" ");
/** Modules that are empty on this target, and so have no page in the documentation. */
const EMPTY_MODULES = ["std/src/sys/pal/unix/sync.rs", "std/src/sys/pal/unix/thread_parking.rs"];

export interface Toolchain {
  readonly sysroot: string;
  readonly commit: string;
  /** The lines of `rustc --print=cfg`. */
  readonly cfg: ReadonlySet<string>;
}

export function findToolchain(): Toolchain {
  const rustc = (flag: string): string => execFileSync("rustc", [flag], { encoding: "utf8" });
  const version = rustc("-vV");
  const field = (name: string): string => new RegExp(`^${name}: (.*)$`, "m").exec(version)?.[1] ?? "unknown";
  if (field("release") !== PINNED_RELEASE || field("host") !== TARGET) {
    throw new Error(`needs rustc ${PINNED_RELEASE} for ${TARGET}, but found ${field("release")} for ${field("host")}`);
  }
  return {
    sysroot: rustc("--print=sysroot").trim(),
    commit: field("commit-hash"),
    cfg: new Set(rustc("--print=cfg").split("\n")),
  };
}

/** Writes the source to `workDir/library`, from the `rust-src` component or else from the pages of `rust-docs`. */
export function extractSource({ sysroot }: Toolchain, workDir: string): void {
  const component = join(sysroot, "lib/rustlib/src/rust/library");
  if (existsSync(component)) {
    cpSync(component, join(workDir, "library"), { recursive: true });
    return;
  }
  const pages = join(sysroot, "share/doc/rust/html/src");
  if (!existsSync(pages)) throw new Error("needs the `rust-src` or the `rust-docs` component of the toolchain");
  for (const crate of CRATE_NAMES) {
    for (const page of readdirSync(join(pages, crate), { recursive: true, encoding: "utf8" })) {
      if (!page.endsWith(".rs.html")) continue;
      const { path, text } = readSourcePage(readFileSync(join(pages, crate, page), "utf8"));
      writeSource(join(workDir, path), withoutIncludedDocs(text));
    }
  }
  for (const path of EMPTY_MODULES) writeSource(join(workDir, "library", path), "");
}

export function writeSource(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function readSourcePage(html: string): { path: string; text: string } {
  const path = /Source of the Rust file `([^`]+)`/.exec(html)?.[1];
  if (path === undefined) throw new Error("a source page does not name its file");
  const code = html.slice(html.indexOf('<pre class="rust">'), html.lastIndexOf("</pre>"));
  const pieces: string[] = [];
  new Parser({ ontext: (text) => pieces.push(text) }).end(code.replace(/<a href=#\d+ [^>]*>\d+<\/a>/g, ""));
  return { path, text: pieces.join("") };
}

/** The included files have no page. Line breaks stay, since positions are among the facts. */
function withoutIncludedDocs(text: string): string {
  return text.replace(/#!?\[doc\s*=\s*include_str!\([^\]]*\)\s*\]/g, (found) => found.replace(/[^\n]/g, ""));
}

export function rustdocOutput(workDir: string, crate: string): string {
  return join(workDir, "json", `${crate}.json`);
}

export function runRustdoc({ sysroot }: Toolchain, workDir: string, crate: string): void {
  const libraries = join(sysroot, "lib/rustlib", TARGET, "lib");
  const extern = (name: string): string[] => {
    const file = readdirSync(libraries).find((each) => each.startsWith(`lib${name}-`) && each.endsWith(".rmeta"));
    if (file === undefined) throw new Error(`the toolchain has no metadata for \`${name}\``);
    return ["--extern", `${name}=${join(libraries, file)}`];
  };
  const flags = [
    ...["--edition", "2024", "--crate-name", crate, "-Zunstable-options", "-Zforce-unstable-if-unmarked"],
    ...["--output-format", "json", "--document-private-items", "--document-hidden-items", "--cap-lints", "allow"],
    ...["--out-dir", dirname(rustdocOutput(workDir, crate))],
  ];
  if (crate === "std") {
    flags.push("--cfg", "backtrace_in_libstd", "--cfg", 'feature="backtrace"', ...STD_DEPENDENCIES.flatMap(extern));
  }
  execFileSync("rustdoc", [...flags, `library/${crate}/src/lib.rs`], {
    cwd: workDir,
    env: { ...process.env, RUSTC_BOOTSTRAP: "1", STD_ENV_ARCH: "x86_64" },
    stdio: "inherit",
  });
}

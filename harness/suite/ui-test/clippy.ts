/** How clippy's own test harness sets up its suites. */
import { basename, dirname, join } from "node:path";
import { statIfExists } from "../../support/files.js";
import type { EnvironmentChanges } from "../../support/process.js";
import type { Settings, Suite } from "../settings.js";

/** `project` is the folder that holds `tests`, if the suite lies in one. */
export function clippySettings(root: string, project: string | undefined): Partial<Settings> {
  const manifest = project && join(project, "clippy_test_deps", "Cargo.toml");
  const projectPattern = project?.replace(/[^\p{L}\p{N}]/gu, "\\$&");
  return {
    edition: "2024",
    flags: [
      "--emit=metadata",
      "-Aunused",
      "-Ainternal_features",
      "-Zui-testing",
      "-Zdeduplicate-diagnostics=no",
      "-Dwarnings",
    ],
    exitStatus: "any",
    codePrefix: "clippy::",
    rustfix: "everything",
    manifestPath: manifest && statIfExists(manifest) ? manifest : undefined,
    normalize:
      projectPattern && basename(root) === "ui-toml"
        ? [{ pattern: projectPattern, replacement: "$$DIR", stream: "stderr" }]
        : [],
  };
}

/** Each test of `tests/ui-toml` has its own `clippy.toml`. */
export function clippyEnvironment({ root, project }: Suite, test: string): EnvironmentChanges {
  return {
    ...(project !== undefined && { CLIPPY_CONF_DIR: basename(root) === "ui-toml" ? dirname(test) : "tests" }),
    CLIPPY_DISABLE_DOCS_LINKS: "true",
    CLIPPY_ARGS: undefined,
    RUSTC_ICE: "0",
    RUSTC_BOOTSTRAP: "1",
    // Under `cargo test` it is always set, and tests read it.
    CARGO_PKG_VERSION: "0.0.0",
  };
}

/** The lines with which rustc says which crate attribute would let a program through. */
import type { Diagnostic } from "./diagnostic.js";
import type { Session } from "./session.js";

/** That of rustc 1.95.0. */
const BUILD_DATE = "2026-04-14";

export function explainGate(sess: Session, diagnostic: Diagnostic, feature: string, issue?: number): Diagnostic {
  if (issue !== undefined) {
    diagnostic.note(`see issue #${issue} <https://github.com/rust-lang/rust/issues/${issue}> for more information`);
  }
  const date = sess.uiTesting ? "YYYY-MM-DD" : BUILD_DATE;
  return diagnostic
    .help(`add \`#![feature(${feature})]\` to the crate attributes to enable`)
    .note(`this compiler was built on ${date}; consider upgrading it if it is out of date`);
}

export function higherLimitHelp({ recursionLimit, crateName }: Session): string {
  return `consider increasing the recursion limit by adding a \`#![recursion_limit = "${recursionLimit * 2 || 2}"]\` attribute to your crate (\`${crateName}\`)`;
}

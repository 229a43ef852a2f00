/** Lints: their levels, and the passes that look for them before and after type checking. */

import type { Session } from "../diagnostics/session.js";
import type { CrateRoot } from "../syntax/ast.js";
import type { Tcx } from "../types/tcx.js";
import { lintDeadCode } from "./dead-code/index.js";
import { runEarlyPass } from "./early.js";
import { type BodyOf, runLatePass } from "./late.js";
import { CrateLints, type LintOptions } from "./reporter.js";

export { checkDefiningBody, lintBodies, lintBody } from "./bodies.js";
export type { LintLevel } from "./catalog.js";
export { lintStableFeatures } from "./features.js";
export type { CrateLints, LintOptions };

export function createLintReporter(options: LintOptions): CrateLints {
  return new CrateLints(options);
}

/** Follows name resolution. It reads the levels, and so releases every lint that was reported before it. */
export function checkEarlyLints(lints: CrateLints, sess: Session, root: CrateRoot): void {
  runEarlyPass(lints, sess, root);
}

/** The last phase, for a crate without errors. */
export function checkLateLints(lints: CrateLints, tcx: Tcx, bodyOf: BodyOf): void {
  if (lints.isSilent) return;
  lints.declineUncheckedDenials();
  lintDeadCode(tcx, lints, bodyOf);
  runLatePass(lints, tcx, bodyOf);
  lints.reportUnfulfilledExpectations();
}

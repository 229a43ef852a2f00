/** The crate's attributes that configure the session: features, the recursion limit, its name and its types. */

import type { Session } from "../../../diagnostics/session.js";
import { findBestMatch } from "../../../diagnostics/similar-names.js";
import type { CrateRoot } from "../../ast.js";
import { stringValue } from "../../attributes.js";
import { invalidCrateName, unknownCrateType } from "../../errors/attribute-checks.js";
import { enableFeatures } from "../../features/declared.js";
import type { SyntaxHooks } from "../../hooks.js";

const CRATE_TYPES = ["bin", "cdylib", "dylib", "lib", "proc-macro", "rlib", "staticlib"];

export function readCrateAttributes(session: Session, crate: CrateRoot, hooks: readonly SyntaxHooks[]): void {
  const { attrs } = crate;
  enableFeatures(session, crate, hooks);
  const types: string[] = [];
  for (const attr of attrs.toReversed()) {
    const value = stringValue(attr);
    if (value === undefined || attr.args.kind !== "equals") continue;
    const { span } = attr.args.value;
    if (attr.name === "recursion_limit" && /^\d+$/.test(value)) session.recursionLimit = Number(value);
    else if (attr.name === "crate_name") {
      for (const [char] of value.matchAll(/[^\p{L}\p{N}_]/gu)) session.report(invalidCrateName(span, value, char));
      session.crateName = value;
    } else if (attr.name === "crate_type" && CRATE_TYPES.includes(value)) types.unshift(value);
    else if (attr.name === "crate_type")
      session.lints.buffer("unknown_crate_types", undefined, () =>
        unknownCrateType(span, findBestMatch(CRATE_TYPES, value)),
      );
  }
  if (session.crateTypes.length === 0) session.crateTypes = types;
}

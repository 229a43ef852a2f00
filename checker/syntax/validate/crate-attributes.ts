/** The crate's attributes that configure the session: features, the recursion limit, its name and its types. */

import type { Session } from "../../diagnostics/session.js";
import type { CrateRoot } from "../ast.js";
import { stringValue } from "../attributes.js";
import { enableFeatures } from "../features/declared.js";
import type { SyntaxHooks } from "../hooks.js";

export function readCrateAttributes(session: Session, crate: CrateRoot, hooks: readonly SyntaxHooks[]): void {
  const { attrs } = crate;
  enableFeatures(session, crate, hooks);
  const valuesOf = (name: string) => attrs.flatMap((attr) => (attr.name === name ? (stringValue(attr) ?? []) : []));
  const [limit] = valuesOf("recursion_limit");
  if (/^\d+$/.test(limit)) session.recursionLimit = Number(limit);
  session.crateName = valuesOf("crate_name")[0] ?? session.crateName;
  if (session.crateTypes.length === 0) session.crateTypes = valuesOf("crate_type");
}

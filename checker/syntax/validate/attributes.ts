/** The checks of attributes that rustc makes after lowering, just before type checking. */

import type { Session } from "../../diagnostics/session.js";
import type { CrateRoot } from "../ast.js";
import { hasAttribute } from "../attributes.js";
import { LIBRARY_ATTRIBUTES } from "../builtin-attributes.js";
import { notAtCrateLevel } from "../errors/attribute-checks.js";
import { checkDeclaredFeatures } from "../features/declared.js";
import type { SyntaxHooks } from "../hooks.js";
import { describeItem } from "../item-kinds.js";
import { wordSet } from "../token-classes.js";
import { walk } from "../walk.js";
import { checkReprTarget } from "./repr.js";

const NEVER_ON_THE_CRATE = wordSet("macro_export repr path automatically_derived ");

export function checkAttributes(session: Session, crate: CrateRoot, hooks: readonly SyntaxHooks[]): void {
  walk(crate, (node) => {
    if (node !== crate && "attrs" in node && hasAttribute(node.attrs, "repr"))
      checkReprTarget(session, node, node.attrs);
    return node.node !== "path";
  });
  for (const attr of crate.attrs) {
    if (!NEVER_ON_THE_CRATE.has(attr.name) && !LIBRARY_ATTRIBUTES.has(attr.name)) continue;
    const [first] = crate.items;
    const item = first && { span: "ident" in first ? first.ident.span : first.span, description: describeItem(first) };
    session.report(notAtCrateLevel(attr, item));
  }
  checkDeclaredFeatures(session, crate, hooks);
}

/** Uses of what is unstable or deprecated. */
import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import { explainGate } from "../../diagnostics/gates.js";
import type { Session } from "../../diagnostics/session.js";
import type { Span } from "../../source/span.js";
import { type Def, type DefFlags, describeDef } from "../def.js";

export function unstableItem(
  sess: Session,
  span: Span,
  { feature, issue, reason }: NonNullable<DefFlags["unstable"]>,
): Diagnostic {
  const message = `use of unstable library feature \`${feature}\`${reason === undefined ? "" : `: ${reason}`}`;
  return explainGate(sess, error(span, message, "E0658"), feature, issue);
}

export function unstablePrimitive(sess: Session, span: Span, name: string): Diagnostic {
  return explainGate(sess, error(span, `the type \`${name}\` is unstable`, "E0658"), name, 116909);
}

export function deprecatedItem(def: Def, path: string, span: Span, isExpr = false): Diagnostic {
  const { note, suggestion } = def.flags.deprecated ?? {};
  const kind = describeDef(def);
  const diagnostic = warning(span, `use of deprecated ${kind} \`${path}\`${note === undefined ? "" : `: ${note}`}`);
  if (suggestion === undefined || !isExpr) return diagnostic;
  return diagnostic.suggest(
    span,
    `replace the use of the deprecated ${kind}`,
    suggestion,
    "MachineApplicable",
    "verbose",
  );
}

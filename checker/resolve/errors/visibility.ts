/** Errors in the path of a visibility. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Path } from "../../syntax/ast.js";
import type { NameRes } from "../graph.js";
import { describeRes, pathText } from "./describe.js";

export function relativeVisibility(span: Span, path: Path): Diagnostic {
  const diagnostic = error(span, "relative paths are not supported in visibilities in 2018 edition or later");
  return diagnostic.suggest(path.span, "try", `crate::${pathText(path.segments)}`, "MaybeIncorrect");
}

export function notAnAncestor(span: Span): Diagnostic {
  return error(span, "visibilities can only be restricted to ancestor modules", "E0742");
}

export function notAModule({ segments, span }: Path, res: NameRes): Diagnostic {
  return error(span, `expected module, found ${describeRes(res)} \`${pathText(segments)}\``, "E0577").label(
    span,
    "not a module",
  );
}

export function indeterminateVisibility(span: Span): Diagnostic {
  return error(span, "cannot determine resolution for the visibility", "E0578");
}

export function restrictionNotAnAncestor(span: Span, subject: "trait" | "method"): Diagnostic {
  return error(span, `${subject} implementation can only be restricted to ancestor modules`);
}

/** What every part of one pattern needs to know. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Cause } from "../../solve/cause.js";
import type { Span } from "../../source/span.js";
import type { Expr, Pat } from "../../syntax/ast.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import type { BindingMode } from "../results.js";
import { suggestFnCall } from "../suggest/calls.js";

export interface Scrutinee {
  /** The expression or the type annotation that the expected type comes from. */
  readonly span: Span | undefined;
  readonly origin: Expr | undefined;

  readonly isIrrefutable?: boolean;
  readonly isAssignment?: boolean;
  /** The whole pattern of a parameter, whose size is required of its type instead. */
  readonly parameter?: Pat;
}

export class Matcher {
  constructor(
    readonly fcx: FnCtxt,
    readonly scrutinee: Scrutinee,
    readonly rootTy: Ty,
    private readonly checkPart: (matcher: Matcher, pat: Pat, expected: Ty, mode: BindingMode) => void,
  ) {}

  /** `mode` is how a plain variable binds here: by reference, once a reference has been looked through. */
  check(pat: Pat, expected: Ty, mode: BindingMode): void {
    this.checkPart(this, pat, expected, mode);
  }

  cause(span: Span): Cause {
    const { span: scrutineeSpan, origin } = this.scrutinee;
    return this.fcx.cause(span, { kind: "pattern", span: scrutineeSpan, rootTy: this.rootTy, origin });
  }

  /** Whether the types could be made equal. If not, that is reported. */
  demand(span: Span, expected: Ty, found: Ty, amend?: (diagnostic: Diagnostic) => void): boolean {
    if (expected === found) return true;
    const diagnostic = this.fcx.tryRelate("eq", this.cause(span), expected, found);
    if (diagnostic === undefined) return true;
    const { origin } = this.scrutinee;
    if (origin !== undefined)
      suggestFnCall(this.fcx, diagnostic, origin, this.fcx.resolveVars(expected), (output) =>
        this.fcx.canEq(output, found),
      );
    amend?.(diagnostic);
    return this.fcx.reportMismatch(diagnostic, expected, found);
  }
}

/** The recursion limit. rustc stops at the first goal that passes it, so this is thrown, and the driver words E0275. */
import type { InferCtxt } from "./infer-context.js";
import type { OverflowSubject } from "./obligation.js";

/** `infcx` is left as it was at the point of overflow, so that the subject's variables can be resolved. */
export class Overflow {
  constructor(
    readonly infcx: InferCtxt,
    readonly subject: OverflowSubject,
    readonly suggestsHigherLimit: boolean,
  ) {}
}

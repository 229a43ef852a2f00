/** How a run of the checker ends, and the exit status that says so. */

import { type Diagnostic, error } from "../diagnostics/diagnostic.js";
import { Decline } from "../diagnostics/stop.js";
import { forgetTransientTerms } from "../types/intern.js";
import { isStackOverflow, wantsDeepStack } from "./deep-stack.js";

export const Status = { accepted: 0, rejected: 1, wrongUse: 2, declined: 3, bug: 101 } as const;

export interface CheckerOutput {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export type Outcome<T> = { readonly value: T } | { readonly declined: Diagnostic };

function declined({ message, span }: Decline): Diagnostic {
  return error(span, `the checker does not model ${message}`).note(
    "it declines to give a verdict: rustc may accept this program or reject it",
  );
}

/** Runs one whole check, and leaves nothing of it behind for the next. */
export function attempt<T>(run: () => T): Outcome<T> {
  try {
    return { value: run() };
  } catch (failure) {
    if (failure instanceof Decline) return { declined: declined(failure) };
    if (isStackOverflow(failure) && !wantsDeepStack(failure))
      return { declined: declined(new Decline("code that nests this deeply", undefined)) };
    throw failure;
  } finally {
    forgetTransientTerms();
  }
}

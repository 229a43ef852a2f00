/** The two ways in which a check ends before its last phase. The driver catches both. */
import type { Span } from "../source/span.js";

/** The program uses something that the checker does not model, so it gives no verdict (status 3). */
export class Decline extends Error {
  constructor(
    message: string,
    readonly span: Span | undefined,
  ) {
    super(message);
  }
}

/** `what` is a noun phrase such as "inline assembly"; the driver words the message around it. */
export function decline(span: Span | undefined, what: string): never {
  throw new Decline(what, span);
}

/** An error has been reported after which rustc stops too. */
export class FatalError extends Error {}

/** As in rustc's loops over items, a fatal error ends only its own step at first, and the whole check after the last. */
export function forEachDespiteFatal<T>(steps: Iterable<T>, run: (step: T) => void): void {
  let fatal: FatalError | undefined;
  for (const step of steps) {
    try {
      run(step);
    } catch (thrown) {
      if (!(thrown instanceof FatalError)) throw thrown;
      fatal = thrown;
    }
  }
  if (fatal !== undefined) throw fatal;
}

/** The errors that the harness raises on purpose. Anything else that is thrown is a bug. */

/** The run cannot start or go on as it was asked to (status 2). The message is all that the user sees. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** A directive, annotation or pattern is malformed. Whoever knows its position catches this and adds it. */
export class Malformed extends Error {}

export function assertNever(value: never): never {
  throw new Error(`unhandled case: ${JSON.stringify(value)}`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a failed system call, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : undefined;
}

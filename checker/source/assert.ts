/** A broken invariant of the checker itself. The driver turns it into status 101. */
export function bug(message: string): never {
  throw new Error(message);
}

/** Ends an exhaustive `switch`, so that a new variant breaks the build wherever it has not been considered. */
export function assertNever(value: never): never {
  return bug(`unhandled variant: ${String((value as { kind?: unknown })?.kind ?? value)}`);
}

/** Copies of syntax, for output that repeats part of its input: no node object may appear twice in a tree. */

/** A deep copy. Spans and tokens, which are instances of classes and never change, are shared. */
export function cloneSyntax<T>(value: T): T {
  if (Array.isArray(value)) return value.map(cloneSyntax) as T;
  if (typeof value !== "object" || value === null || value.constructor !== Object) return value;
  const copy = { ...value };
  for (const key in copy) copy[key] = cloneSyntax(copy[key]);
  return copy;
}

/** The small pieces of English that rustc's messages are built from. */

/** The ending of a regular plural: `item${plural(n)}`. */
export function plural(count: number): "" | "s" {
  return count === 1 ? "" : "s";
}

/** "1 parameter", "2 parameters". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${plural(count)}`;
}

/** Picks the form that agrees with `count`: `agree(n, "is", "are")`. */
export function agree(count: number, one: string, many: string): string {
  return count === 1 ? one : many;
}

export function quoted(text: string): string {
  return `\`${text}\``;
}

/** "a, b and c": rustc's `listify`. */
export function list(items: readonly string[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** "a and b", but "a, b, and c": the lists of rustc's message templates. */
export function serialList(items: readonly string[], conjunction = "and"): string {
  if (items.length < 3) return list(items, conjunction);
  return `${items.slice(0, -1).join(", ")}, ${conjunction} ${items.at(-1)}`;
}

/** "1st", "2nd", "11th". */
export function ordinal(position: number): string {
  const isTeen = position % 100 >= 11 && position % 100 <= 13;
  return `${position}${(isTeen ? undefined : ["th", "st", "nd", "rd"][position % 10]) ?? "th"}`;
}

/** "a" or "an", by the first letter of `noun`, looking past a backtick. */
export function articleFor(noun: string): "a" | "an" {
  return /^`?[aeiou&]/i.test(noun) ? "an" : "a";
}

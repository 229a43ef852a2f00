/** The one way in which unit tests reach the checker: Rust goes in, and its errors come out. */
import { type CheckRequest, check } from "../index.js";

export function errorsIn(source: string, options: Partial<CheckRequest> = {}) {
  const { verdict, diagnostics, text } = check({
    edition: 2021,
    crateTypes: ["lib"],
    capLints: "allow",
    ...options,
    sources: { "lib.rs": source, ...options.sources },
  });
  if (verdict === "declined") throw new Error(text);
  return diagnostics
    .filter(({ level, spans }) => level === "error" && spans.length > 0)
    .map(({ code, message, spans }) => ({
      line: spans.find((span) => span.is_primary)?.line_start,
      code: code?.code,
      message,
    }));
}

/** The checker's parser, as the judge of what is Rust. */
import { parsesAs } from "../../checker/index.js";

/** A snippet seldom says its edition, so it is Rust if it is in either of the two that differ most. */
export function parses(text: string, as: "items" | "statements"): boolean {
  return parsesAs(text, as, 2021) || parsesAs(text, as, 2015);
}

const QUALIFIERS = String.raw`(?:(?:pub|impl)\s*\([^)\n]*\)\s*|(?:pub|default|final|unsafe|async|const|auto|overlappable|extern(?:\s+"[^"\n]*")?)\s+)*`;
const ITEM = String.raw`(?:(?:fn|struct|enum|union|trait|type|mod|use|static|const|macro|extern\s+crate)\s+[\p{L}_:{]|impl[\s<(]|extern\s*["{]|macro_rules!)`;
const STATEMENT = String.raw`let\s|(?:for|while|if|match|loop|unsafe)\b.*\{|[\p{L}_<][\w:<>.]*(?:!\s*[([{]|\()`;

export const STARTS_ITEM = new RegExp(String.raw`^\s*${QUALIFIERS}${ITEM}`, "u");
export const STARTS_CODE = new RegExp(String.raw`^\s*(?:#!?\[|${QUALIFIERS}${ITEM}|${STATEMENT})`, "u");

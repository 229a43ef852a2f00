/** compiletest's snapshot text: output without anything that depends on the machine or the run. */
import { withUnixLineEnds } from "../../support/text.js";
import type { OutputLine } from "../../verdict/diagnostics.js";

/** Literal paths and the names that replace them, in order. */
export type PathNames = readonly (readonly [path: string, name: string])[];

export function renderedText(lines: readonly OutputLine[]): string {
  let text = "";
  for (const line of lines) {
    if (line.kind === "diagnostic") text += line.diagnostic.rendered ?? "";
    else if (line.kind === "plain") text += `${line.text}\n`;
    else if (line.kind === "future-breakage" && line.diagnostics.length > 0) {
      const items = line.diagnostics.map(({ rendered }) => `Future breakage diagnostic:\n${rendered ?? ""}`);
      text += `Future incompatibility report: ${items.join("")}`;
    }
  }
  return text;
}

/** A released rustc prints its commit, although it is asked for the fake prefix. */
function hideRustSources(text: string): string {
  return text.replace(/\/rustc\/(?:FAKE_PREFIX|[\da-f]{40})\/(library|compiler)/g, (_, folder) =>
    folder === "library" ? "$SRC_DIR" : "$COMPILER_DIR",
  );
}

function hideLibraryPositions(text: string): string {
  return text.includes("SRC_DIR") ? text.replace(/SRC_DIR([^\n]+):\d+:\d+(?:: \d+:\d+)?/g, "SRC_DIR$1:LL:COL") : text;
}

const WINDOWS_PATH =
  /(?:\\[\p{L}\p{N}._'-]+)+\.\p{L}+|\$(?:DIR|SRC_DIR|TEST_BUILD_DIR|BUILD_DIR|LIB_DIR)(?:\\[\p{L}\p{N}._' -]+)+/gu;

function withForwardSlashes(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replaceAll("\\\\", "\\").replace(WINDOWS_PATH, (path) => path.replaceAll("\\", "/"));
}

/** Each annotation goes with all the white space before it, line breaks included. */
function withoutAnnotations(text: string): string {
  if (!text.includes("~")) return text;
  const kept = text.split(/\/\/(?:\[[^\n]*\])?~[^\n]*/);
  return kept.map((part, index) => (index === kept.length - 1 ? part : part.trimEnd())).join("");
}

function hideSymbolHashes(text: string): string {
  if (!text.includes("_R")) return text;
  const hashless = /_R[^\n]*Cs[a-zA-Z0-9]+_/.test(text) ? text.replace(/Cs[a-zA-Z0-9]+_/g, "CsCRATE_HASH_") : text;
  return /\(_R[^\n]*B[a-zA-Z0-9]_/.test(hashless) ? hashless.replace(/B[a-zA-Z0-9]_/g, "B<REF>_") : hashless;
}

function renumberAllocations(text: string): string {
  if (!text.includes("alloc") && !text.includes("╾")) return text;
  const numbers = new Map<string, number>();
  const name = (id: string) => {
    if (!numbers.has(id)) numbers.set(id, numbers.size);
    return `ALLOC${numbers.get(id)}`;
  };
  return text
    .replace(
      /╾─*a(?:lloc)?(\d+)(\+0x[0-9a-f]+)?(<imm>)?(?: \(\d+ ptr bytes\))?─*╼/g,
      (_, id, offset = "", immutable = "") => `╾${name(id)}${offset}${immutable}╼`,
    )
    .replace(/\balloc(\d+)\b/g, (_, id) => name(id));
}

export function normalize(output: string, paths: PathNames, isJson: boolean): string {
  if (output === "") return output;
  let text = output;
  for (const [path, name] of paths) {
    if (text.includes(path)) text = text.replaceAll(path, () => name);
    if (isJson && path.includes("\\")) text = text.replaceAll(path.replaceAll("\\", "\\\\"), () => name);
  }
  if (isJson) text = text.replaceAll("\\n", "\n");
  text = withUnixLineEnds(withForwardSlashes(hideLibraryPositions(hideRustSources(text))))
    .replace(/(\$TEST_BUILD_DIR\/[^.\n]+\.long-type-)\d+\.txt/g, "$1$$LONG_TYPE_HASH.txt")
    .replace(/(thread '[^\n]*?' \()(?:rtid )?\d+\) panicked/g, "$1$$TID) panicked")
    .replaceAll("\t", "\\t");
  return renumberAllocations(hideSymbolHashes(withoutAnnotations(text)));
}

/** Putting untrusted text into structured formats. */
import { printable } from "./style.js";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Safe as the content or a quoted attribute of XML and HTML, which cannot hold control characters even when escaped. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

export function oneLine(text: string): string {
  return printable(text).replaceAll("\n", "<U+000A>");
}

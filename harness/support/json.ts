/** Parsing JSON that a person wrote, with the place of a mistake. */
import { Malformed, messageOf } from "./errors.js";

function complaintAbout(text: string): string {
  try {
    JSON.parse(text);
    return "";
  } catch (error) {
    return messageOf(error);
  }
}

/** V8 gives no offset for a stray character, which is the last of the shortest prefix that has one. */
function strayOffset(text: string): number {
  let [sound, stray] = [0, text.length];
  while (stray - sound > 1) {
    const middle = (sound + stray) >> 1;
    if (complaintAbout(text.slice(0, middle)).startsWith("Unexpected token")) stray = middle;
    else sound = middle;
  }
  return sound;
}

/** Throws `Malformed`, with a line and a column. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const complaint = messageOf(error);
    const [, said, position] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(complaint) ?? [];
    if (said === undefined && complaint.startsWith("Unexpected end"))
      throw new Malformed("not valid JSON: it ends early");
    const offset = said === undefined ? strayOffset(text) : Number(position);
    const lines = text.slice(0, offset).split("\n");
    const reason = said ?? `unexpected ${JSON.stringify(text[offset])}`;
    throw new Malformed(`not valid JSON: ${reason} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`);
  }
}

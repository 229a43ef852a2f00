/** From what the user names as a source to a thread. */
import { basename } from "node:path";
import { buffer } from "node:stream/consumers";
import { decodeText } from "../support/encoding.js";
import { messageOf, UsageError } from "../support/errors.js";
import { readBytes, statIfExists } from "../support/files.js";
import { parseJson } from "../support/json.js";
import { type GitHub, parseIssueReference, postsIn } from "./github.js";
import type { Post, Thread } from "./thread.js";

function postsOfJson(text: string, origin: string): Post[] | undefined {
  try {
    // `gh api --paginate` prints one array after another.
    return text.split(/(?<=^\]|^\}|\}\])\s*(?=^[[{]|\[\{")/m).flatMap((page) => postsIn(parseJson(page)));
  } catch (error) {
    const isMeantAsJson = origin.endsWith(".json") || /^[\s[]*\{\s*(?=").*?"body"\s*:/s.test(text);
    if (isMeantAsJson) throw new UsageError(`${origin} is ${messageOf(error)}`);
    return undefined;
  }
}

export function savedThread(bytes: Buffer, origin: string): Thread {
  const text = decodeText(bytes);
  if (text.includes("\0"))
    throw new UsageError(`${origin} is not text; save the thread as Markdown, HTML, JSON or plain text`);
  const mayBeJson = origin.endsWith(".json") || /^\s*[[{]/.test(text);
  const posts = (mayBeJson ? postsOfJson(text, origin) : undefined) ?? [{ body: text }];
  const reference = parseIssueReference(posts[0]?.url ?? "");
  return { origin, issue: reference && `${reference.repository}#${reference.number}`, posts };
}

export async function loadThread(source: string, github: GitHub | undefined): Promise<Thread> {
  if (source === "-") return savedThread(await buffer(process.stdin), "standard input");
  if (statIfExists(source)) return savedThread(readBytes(source), basename(source));
  const reference = parseIssueReference(source);
  if (reference === undefined) {
    throw new UsageError(`${source} is neither a file nor a GitHub issue or pull request (its URL, or owner/repo#123)`);
  }
  if (github === undefined) throw new UsageError(`${source} is on GitHub, and --offline is given`);
  return github.thread(reference);
}

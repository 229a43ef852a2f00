/** Reports how often the checker agrees with rustc on the examples in the toolchain's own documentation. */
import { parseArgs } from "node:util";
import { runChecker } from "../../checker/index.js";
import type { Example } from "./extract.js";
import { Oracle } from "./oracle.js";

const USAGE = `usage: node dist/scripts/doc-examples/main.js [PAGE-PART...] [--list] [--every N] [--verify] [--invalid]
  --list      name each example on which the checker differs, with its file and the first line of the answer
  --every N   try only every Nth example
  --verify    ask rustc even about an example that its page marks as valid and the checker accepts
  --invalid   compare the text of the errors on the examples that are marked as failing, instead`;

const OPTIONS = {
  list: { type: "boolean" },
  every: { type: "string", default: "1" },
  verify: { type: "boolean" },
  invalid: { type: "boolean" },
  help: { type: "boolean" },
} as const;

/** The first of each list is agreement. */
const VALID_OUTCOMES = ["accepted", "wrongly rejected", "declined", "crashed"] as const;
const INVALID_OUTCOMES = ["same text", "other text", "not rejected", "declined", "crashed"] as const;

type Outcome = (typeof VALID_OUTCOMES | typeof INVALID_OUTCOMES)[number];

interface Judgment {
  readonly outcome: Outcome;
  /** The first line of what was reported. */
  readonly headline: string;
}

/** Absent if rustc rejects the example. */
function judgeValid(oracle: Oracle, argv: string[], trustsMark: boolean): Judgment | undefined {
  const { status, stderr } = runChecker(argv);
  if (!(trustsMark && status === 0) && oracle.answerTo(argv).status !== 0) return undefined;
  const outcome = status === 0 ? "accepted" : status === 1 ? "wrongly rejected" : status === 3 ? "declined" : "crashed";
  return { outcome, headline: stderr.split("\n", 1)[0] };
}

/** Absent if rustc accepts the example. */
function judgeInvalid(oracle: Oracle, argv: string[]): Judgment | undefined {
  const expected = oracle.answerTo(argv);
  if (expected.status === 0) return undefined;
  const { status, stderr } = runChecker(argv);
  const [headline] = (status > 1 ? stderr : expected.stderr).split("\n", 1);
  if (status === 1) return { outcome: stderr === expected.stderr ? "same text" : "other text", headline };
  return { outcome: status === 0 ? "not rejected" : status === 3 ? "declined" : "crashed", headline };
}

function summarize(found: readonly Outcome[], columns: readonly Outcome[]): Record<string, string | number> {
  const shares = columns.map((outcome) => {
    const count = found.filter((each) => each === outcome).length;
    return [outcome, `${count} (${((100 * count) / found.length).toFixed(2)}%)`];
  });
  return { examples: found.length, ...Object.fromEntries(shares) };
}

function main(): number {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const every = Number(values.every);
  if (values.help || !Number.isInteger(every) || every < 1) {
    console.log(USAGE);
    return values.help ? 0 : 2;
  }
  const oracle = Oracle.find();
  if (oracle === undefined) {
    console.error("error: this needs rustc on the path, with its rust-docs component");
    return 2;
  }
  const isSelected = ({ name, isMarkedValid }: Example, index: number) =>
    index % every === 0 &&
    !(values.invalid && isMarkedValid) &&
    (positionals.length === 0 || positionals.some((part) => name.includes(part)));
  const columns = values.invalid ? INVALID_OUTCOMES : VALID_OUTCOMES;

  const outcomesByBook = new Map<string, Outcome[]>();
  for (const example of oracle.examples().filter(isSelected)) {
    const argv = oracle.argumentsFor(example);
    const trustsMark = example.isMarkedValid && !values.verify;
    const judgment = values.invalid ? judgeInvalid(oracle, argv) : judgeValid(oracle, argv, trustsMark);
    if (judgment === undefined) continue;
    const { outcome, headline } = judgment;
    if (values.list && outcome !== columns[0])
      console.log(`${outcome}: ${example.name} ${argv.slice(0, 3).join(" ")}\n  ${headline}`);
    const outcomes = outcomesByBook.get(example.book) ?? [];
    outcomes.push(outcome);
    outcomesByBook.set(example.book, outcomes);
  }
  outcomesByBook.set("all", [...outcomesByBook.values()].flat());
  console.table(Object.fromEntries([...outcomesByBook].map(([book, found]) => [book, summarize(found, columns)])));
  return 0;
}

process.exitCode = main();

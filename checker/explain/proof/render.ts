/** A proof as an indented tree of text. */
import type { ProofCandidate, ProofGoal, ProofVerdict } from "./tree.js";

const VERDICTS: Readonly<Record<ProofVerdict, string>> = {
  holds: "holds",
  fails: "does not hold",
  ambiguous: "is ambiguous",
  cycle: "depends on itself",
  overflow: "overflows",
};

export function renderProof(goal: ProofGoal): string {
  return `${goalLines(goal).join("\n")}\n`;
}

function goalLines({ goal, verdict, reason, candidates }: ProofGoal): string[] {
  return [
    `\`${goal}\` ${VERDICTS[verdict]}${reason === undefined ? "" : `: ${reason}`}`,
    ...branches(candidates.map(candidateLines)),
  ];
}

function candidateLines({ description, position, verdict, reason, conditions }: ProofCandidate): string[] {
  const place = position === undefined ? "" : ` (${position.file}:${position.line}:${position.column})`;
  const head = `${verdict === "holds" ? "by" : "tried"} ${description}${place}${reason === undefined ? "" : `: ${reason}`}`;
  return [head, ...branches(conditions.map(goalLines))];
}

function branches(children: readonly string[][]): string[] {
  return children.flatMap((lines, index) => {
    const [first, rest] = index === children.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
    return lines.map((line, at) => (at === 0 ? first : rest) + line);
  });
}

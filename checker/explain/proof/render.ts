/** A proof as an indented tree of text. */
import { ASSUMED, type ProofCandidate, type ProofGoal, type ProofVerdict } from "./tree.js";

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

/** Whether it holds by the library alone. The private fields that make `String: Send` hold are no news. */
function isRoutine({ verdict, reason, candidates }: ProofGoal): boolean {
  if (verdict !== "holds" || reason === ASSUMED) return false;
  return candidates.every(({ position, conditions }) => position?.column === undefined && conditions.every(isRoutine));
}

function goalLines({ goal, verdict, reason, candidates }: ProofGoal): string[] {
  return [
    `\`${goal}\` ${VERDICTS[verdict]}${reason === undefined ? "" : `: ${reason}`}`,
    ...branches(candidates.map(candidateLines)),
  ];
}

function candidateLines({ kind, description, position, verdict, reason, conditions }: ProofCandidate): string[] {
  const place =
    position === undefined ? "" : ` (${[position.file, position.line, position.column].filter(Boolean).join(":")})`;
  const head = `${verdict === "holds" ? "by" : "tried"} ${description}${place}${reason === undefined ? "" : `: ${reason}`}`;
  const isFolded =
    kind === "built-in" && position !== undefined && position.column === undefined && conditions.every(isRoutine);
  return isFolded ? [head] : [head, ...branches(conditions.map(goalLines))];
}

function branches(children: readonly string[][]): string[] {
  return children.flatMap((lines, index) => {
    const [first, rest] = index === children.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
    return lines.map((line, at) => (at === 0 ? first : rest) + line);
  });
}

/** The level of each lint at each place: flags first, then the attributes from the crate inward. */
import type { Edition } from "../source/edition.js";
import type { Span } from "../source/span.js";
import type { Catalog, LintLevel } from "./catalog.js";

export type Level = LintLevel | "expect";

/** One name in a flag or an attribute. The lints of a group share it. */
export interface Setting {
  readonly level: Level;
  /** The lint or group as it was named. */
  readonly name: string;
  /** Absent for a flag. */
  readonly span: Span | undefined;
  readonly reason: string | undefined;
}

export interface EffectiveLevel {
  readonly level: Level;
  /** Absent where the lint has its default. */
  readonly setting: Setting | undefined;
}

const SEVERITY: readonly Level[] = ["allow", "expect", "warn", "force-warn", "deny", "forbid"];

/** The settings that one node's attributes make, or the command line. */
export class LevelScope {
  readonly settings = new Map<string, Setting>();

  constructor(readonly parent: LevelScope | undefined) {}

  find(lint: string): Setting | undefined {
    return this.settings.get(lint) ?? this.parent?.find(lint);
  }
}

export interface LevelRules {
  readonly catalog: Catalog;
  readonly edition: Edition;
  readonly cap: LintLevel | undefined;
}

export function levelIn(scope: LevelScope, lint: string, { catalog, edition, cap }: LevelRules): EffectiveLevel {
  let setting = scope.find(lint);
  let level = setting?.level ?? catalog.defaultLevel(lint, edition) ?? "allow";
  if (level === "warn" && lint !== "forbidden_lint_groups") {
    const forWarnings = scope.find("warnings");
    if (forWarnings !== undefined && forWarnings.level !== "warn") [setting, level] = [forWarnings, forWarnings.level];
  }
  const isCapped = cap !== undefined && level !== "force-warn" && SEVERITY.indexOf(cap) < SEVERITY.indexOf(level);
  return { level: isCapped ? cap : level, setting };
}

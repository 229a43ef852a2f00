/** The wording of the lint for a `cfg` name or value that `--check-cfg` does not expect. */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { quoted, serialList } from "../../diagnostics/wording.js";
import type { MetaItem } from "../../syntax/ast.js";
import { stringValue } from "../../syntax/attributes.js";
import type { Expected } from "../expected-cfg.js";

/** Longer lists are cut short. */
const MAX_LISTED = 35;

function listOf(words: readonly string[], unlisted = 0): string {
  const more = unlisted + Math.max(0, words.length - MAX_LISTED);
  return serialList(words.toSorted().slice(0, MAX_LISTED).map(quoted)) + (more > 0 ? ` and ${more} more` : "");
}

function helpToExpect(diagnostic: Diagnostic, predicate: MetaItem): void {
  const value = stringValue(predicate);
  const values = value === undefined ? "" : `, values("${value}")`;
  diagnostic.help(`to expect this configuration use \`--check-cfg=cfg(${predicate.name}${values})\``);
}

function noteDocs(diagnostic: Diagnostic): Diagnostic {
  return diagnostic.note(
    "see <https://doc.rust-lang.org/nightly/rustc/check-cfg.html> for more information about checking conditional configuration",
  );
}

export function unexpectedName(predicate: MetaItem, own: Expected, wellKnown: Expected): Diagnostic {
  const { name, span, path } = predicate;
  const value = stringValue(predicate);
  const diagnostic = warning(span, `unexpected \`cfg\` condition name: \`${name}\``);
  const all = new Map([...wellKnown, ...own]);
  const similar = findBestMatch([...all.keys()].sort(), name);
  const values = similar === undefined ? undefined : all.get(similar);
  if (similar === undefined || values === undefined) {
    const holders = value === undefined ? [...all].filter(([, each]) => each !== "any" && each.includes(name)) : [];
    for (const [key] of holders.slice(0, 3))
      diagnostic.suggest(span, "found config with similar value", `${key} = "${name}"`, "MaybeIncorrect");
    diagnostic.helpOnce(`expected names are: ${listOf([...own.keys()], wellKnown.size)}`);
  } else if (values === "any" || (value === undefined && values.includes(value))) {
    diagnostic.suggest(path.span, "there is a config with a similar name", similar, "MaybeIncorrect");
  } else {
    const [first] = values.filter((each) => each !== undefined).sort();
    const [ending, place, text] = values.includes(value)
      ? ["value", path.span, similar]
      : first === undefined
        ? ["no value", span, similar]
        : ["different values", span, `${similar} = "${first}"`];
    diagnostic.suggest(place, `there is a config with a similar name and ${ending}`, text, "MaybeIncorrect", "verbose");
  }
  helpToExpect(diagnostic, predicate);
  return noteDocs(diagnostic);
}

export function unexpectedValue(
  predicate: MetaItem,
  expected: readonly (string | undefined)[],
  isWellKnown: boolean,
): Diagnostic {
  const { name, span, path, args } = predicate;
  const value = stringValue(predicate);
  const diagnostic = warning(
    span,
    `unexpected \`cfg\` condition value: ${value === undefined ? "(none)" : quoted(value)}`,
  );
  const values = expected.filter((each) => each !== undefined);
  if (values.length === 0) {
    diagnostic
      .note(`no expected value for \`${name}\``)
      .suggest(span.withLo(path.span.hi), "remove the value", "", "MaybeIncorrect");
  } else {
    diagnostic.note(
      `expected values for \`${name}\` are: ${values.length < expected.length ? "(none), " : ""}${listOf(values)}`,
    );
    const similar = value === undefined ? undefined : findBestMatch(values, value);
    if (similar !== undefined && args.kind === "equals") {
      diagnostic.suggest(
        args.value.span,
        "there is a expected value with a similar name",
        `"${similar}"`,
        "MaybeIncorrect",
      );
    }
  }
  if (!isWellKnown) helpToExpect(diagnostic, predicate);
  return noteDocs(diagnostic);
}

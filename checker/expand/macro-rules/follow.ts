/** What may follow a fragment in a matcher, so that the language's syntax can grow without changing what macros match. */
import type { Session } from "../../diagnostics/session.js";
import { quoted } from "../../diagnostics/wording.js";
import type { Token } from "../../syntax/token.js";
import { beginsType, isCloseDelimiter, isIdent, isKeyword, tokenText } from "../../syntax/token-classes.js";
import { declarationText, forbiddenFollower } from "../errors/definitions.js";
import type { Declaration, Specifier, Template } from "./template.js";

type Follower = Token | Declaration;

/** The things that a stretch of a matcher may begin with, and whether it may match nothing. */
interface Firsts {
  readonly followers: readonly Follower[];
  readonly mayBeEmpty: boolean;
}

const AFTER_EXPRESSION = ["=>", ",", ";"];
const AFTER_TYPE = ["{", "[", "=>", ",", ">", "=", ":", ";", "|", "as", "where"];
const ALLOWED: Partial<Record<Specifier, readonly string[]>> = {
  expr: AFTER_EXPRESSION,
  expr_2021: AFTER_EXPRESSION,
  stmt: AFTER_EXPRESSION,
  pat: ["=>", ",", "=", "if", "in"],
  pat_param: ["=>", ",", "=", "|", "if", "in"],
  ty: AFTER_TYPE,
  path: AFTER_TYPE,
  vis: [","],
};

function firstsOf(templates: readonly Template[], from: number): Firsts {
  const followers: Follower[] = [];
  for (let at = from; at < templates.length; at++) {
    const template = templates[at];
    if (template.kind !== "repetition") {
      if (template.kind !== "use")
        followers.push(
          template.kind === "group" ? template.open : template.kind === "token" ? template.token : template,
        );
      return { followers, mayBeEmpty: false };
    }
    const inner = firstsOf(template.body, 0);
    if (template.separator && inner.mayBeEmpty) followers.push(template.separator);
    followers.push(...inner.followers);
    if (template.repeat === "+" && !inner.mayBeEmpty) return { followers, mayBeEmpty: false };
  }
  return { followers, mayBeEmpty: true };
}

function mayFollow(specifier: Specifier, follower: Follower): boolean {
  const isType = specifier === "ty" || specifier === "path";
  if (follower.kind === "declaration") {
    return isType
      ? follower.specifier === "block"
      : specifier === "vis" && ["ident", "ty", "path"].includes(follower.specifier);
  }
  if (isCloseDelimiter(follower) || (isType && follower.kind === ">>")) return true;
  if (specifier === "vis" && !isKeyword(follower, "priv") && (isIdent(follower) || beginsType(follower))) return true;
  return ALLOWED[specifier]?.includes(tokenText(follower)) ?? true;
}

/** Checks each fragment against all that may come next. `then` gives what follows the templates, if that is needed. */
export function checkFollowers(
  session: Session,
  templates: readonly Template[],
  then = (): readonly Follower[] => [],
): void {
  for (const [index, template] of templates.entries()) {
    const before = session.errorCount;
    const followers = () => {
      const own = firstsOf(templates, index + 1);
      return own.mayBeEmpty ? [...own.followers, ...then()] : own.followers;
    };
    if (template.kind === "group") checkFollowers(session, template.body);
    else if (template.kind === "repetition") {
      const separators = template.separator ? [template.separator] : [];
      checkFollowers(session, template.body, () => [...followers(), ...separators]);
    } else if (template.kind === "declaration" && template.specifier in ALLOWED)
      checkDeclaration(session, template, followers());
    // A fault inside a group or a repetition ends the check.
    if (template.kind !== "declaration" && session.errorCount > before) return;
  }
}

function checkDeclaration(session: Session, declaration: Declaration, followers: readonly Follower[]): void {
  const { specifier } = declaration;
  for (const follower of followers) {
    if (mayFollow(specifier, follower)) continue;
    const text = follower.kind === "declaration" ? declarationText(follower) : tokenText(follower);
    const allowed = specifier === "vis" ? ["`,`", "an ident", "a type"] : (ALLOWED[specifier] ?? []).map(quoted);
    session.report(forbiddenFollower(declaration, { text, span: follower.span }, followers.length === 1, allowed));
  }
}

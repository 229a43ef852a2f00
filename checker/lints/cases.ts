/** Whether a name is in one of Rust's three cases, and how it would be spelt in each. */

const isUpper = (character: string) => /\p{Uppercase}/u.test(character);
const isLower = (character: string) => /\p{Lowercase}/u.test(character);
const hasCase = (character: string) => isUpper(character) || isLower(character);
const trimUnderscores = (name: string) => name.replace(/^_+|_+$/g, "");

// Each test tries the ASCII spelling first, since a pattern with Unicode classes is slow to compile.

export function isCamelCase(name: string): boolean {
  if (/^[A-Z][A-Za-z\d]*$/.test(name)) return true;
  return !/^\p{Lowercase}|__|[\p{Uppercase}\p{Lowercase}]_|_[\p{Uppercase}\p{Lowercase}]/u.test(trimUnderscores(name));
}

export function isSnakeCase(name: string): boolean {
  if (/^(?:_?[a-z\d])+$/.test(name)) return true;
  return !/\p{Uppercase}|__/u.test(trimUnderscores(name.replace(/^'/, "")));
}

export function isUpperCase(name: string): boolean {
  return /^[A-Z\d_]*$/.test(name) || !isLower(name);
}

/** An underscore stays between two words that would otherwise run together, as in `X86_64`. */
export function toCamelCase(name: string): string {
  let result = "";
  for (const word of name.split("_").filter((each) => each !== "")) {
    const characters = [...word];
    const recased = characters.map((character, index) => {
      const startsWord = index === 0 || (isLower(characters[index - 1]) && isUpper(character));
      return startsWord ? character.toUpperCase() : character.toLowerCase();
    });
    const runsTogether = result !== "" && !hasCase(result.slice(-1)) && !hasCase(characters[0]);
    result += (runsTogether ? "_" : "") + recased.join("");
  }
  return result;
}

export function toSnakeCase(name: string): string {
  const words = name
    .split("_")
    .filter((each) => each !== "")
    .flatMap((word) => word.split(/(?<=[^\p{Uppercase}'])(?=\p{Uppercase})/u));
  return (/^_*/.exec(name)?.[0] ?? "") + words.join("_").toLowerCase();
}

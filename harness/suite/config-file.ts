/** Reading `traitcheck.json`. It is validated against the schema that editors use, so the two cannot disagree. */
import { dirname, resolve } from "node:path";
import { decodeText } from "../support/encoding.js";
import { Malformed, UsageError } from "../support/errors.js";
import { readBytes, statIfExists } from "../support/files.js";
import { parseJson } from "../support/json.js";
import { displayPath, packagePath } from "../support/paths.js";
import { rustRegex } from "../support/rust-regex.js";
import { joinArguments } from "../support/shell.js";
import { didYouMean } from "../support/text.js";
import type { Settings } from "./settings.js";

export const CONFIG_FILE = "traitcheck.json";

/** The part of JSON Schema that traitcheck.schema.json uses. */
interface Schema {
  readonly type?: "object" | "array" | "string" | "number" | "integer" | "boolean";
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Schema[];
  readonly exclusiveMinimum?: number;
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: false | Schema;
}

function describe(schema: Schema): string {
  if (schema.anyOf) return schema.anyOf.map(describe).join(" or ");
  if (schema.enum) return [...new Set(schema.enum.map((choice) => `"${choice}"`))].join(" or ");
  const bound = schema.exclusiveMinimum === undefined ? "" : ` above ${schema.exclusiveMinimum}`;
  return `${/^[aeiou]/.test(schema.type ?? "") ? "an" : "a"} ${schema.type}${bound}`;
}

function hasShape(value: unknown, schema: Schema): boolean {
  if (schema.anyOf) return schema.anyOf.some((choice) => hasShape(value, choice));
  if (schema.enum) return schema.enum.includes(value);
  if (schema.type === "integer") return Number.isInteger(value);
  if (typeof value === "number" && value <= (schema.exclusiveMinimum ?? Number.NEGATIVE_INFINITY)) return false;
  return value !== null && schema.type === (Array.isArray(value) ? "array" : typeof value);
}

function validate(value: unknown, schema: Schema, place: string): void {
  if (!hasShape(value, schema)) {
    const subject = place === "" ? "the file" : `\`${place}\``;
    throw new Malformed(`${subject} must be ${describe(schema)}, not ${JSON.stringify(value)}`);
  }
  if (typeof value !== "object" || value === null) return;
  const known = new Map(Object.entries(schema.properties ?? {}));
  for (const [key, member] of Object.entries(value)) {
    const inner = schema.items ? `${place}[${key}]` : `${place}${place && "."}${key}`;
    const memberSchema = schema.items ?? known.get(key) ?? schema.additionalProperties;
    if (!memberSchema) throw new Malformed(`unknown key \`${inner}\`${didYouMean(key, known.keys())}`);
    validate(member, memberSchema, inner);
  }
  const missing = schema.required?.find((key) => !(key in value));
  if (missing !== undefined) throw new Malformed(`\`${place}\` lacks the key \`${missing}\``);
}

/** Throws `Malformed`. */
function validateSettings(settings: Partial<Settings>): void {
  validate(settings, JSON.parse(readBytes(packagePath("traitcheck.schema.json")).toString()), "");
  for (const { pattern } of settings.normalize ?? []) rustRegex(pattern);
}

/** Holds a caller's settings to the file's rules, but for those that only a caller can give. */
export function validateOverrides({ engine, compareMode, pass, ...shared }: Partial<Settings>): void {
  const given = Object.entries({ ...shared, engine: typeof engine === "object" ? undefined : engine });
  try {
    validateSettings(Object.fromEntries(given.filter(([, value]) => value !== undefined)));
  } catch (error) {
    throw error instanceof Malformed ? new UsageError(`in the options: ${error.message}`) : error;
  }
}

/** A program that is named by a relative path is found from the folder, and any other on PATH. */
function commandFrom(folder: string, command: string): string {
  if (/[/\\]/.test(command) && statIfExists(resolve(folder, command))?.isFile()) return resolve(folder, command);
  return command.replace(/^[^\s'"]*\/[^\s'"]*(?=\s|$)/, (program) => joinArguments([resolve(folder, program)]));
}

/** The settings that the file gives, with its paths made absolute. */
export function readConfigFile(path: string): Partial<Settings> {
  try {
    const settings = parseJson(decodeText(readBytes(path))) as Partial<Settings>;
    validateSettings(settings);
    const absolute = (written: string | undefined) => written && resolve(dirname(path), written.replaceAll("\\", "/"));
    return {
      ...settings,
      compiler: settings.compiler && commandFrom(dirname(path), settings.compiler),
      edition: settings.edition && String(settings.edition),
      snapshots: absolute(settings.snapshots) || undefined,
      manifestPath: absolute(settings.manifestPath) || undefined,
    };
  } catch (error) {
    throw error instanceof Malformed ? new UsageError(`${displayPath(path)}: ${error.message}`) : error;
  }
}

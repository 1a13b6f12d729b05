import { writeFile } from "node:fs/promises";
import { createGenerator } from "ts-json-schema-generator";
import { fromRoot } from "./paths.js";

/** The text of wasm/api.schema.json: one definition for each type that wasm/api exports. */
export function generateSchema(): string {
  const generator = createGenerator({ path: fromRoot("wasm/api/*.ts"), skipTypeCheck: true });
  const schema = generator.createSchema("*");
  delete schema.definitions?.Machine; // An object with methods, not a message.
  return `${JSON.stringify(schema, null, 2)}\n`;
}

export function buildSchema(): Promise<void> {
  return writeFile(fromRoot("wasm/api.schema.json"), generateSchema());
}

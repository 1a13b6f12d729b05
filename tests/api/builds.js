// The two builds behind one interface. Every reply that passes through is held to the JSON Schema.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import Ajv from "ajv";
import { afterAll, beforeAll, describe } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { createMachine } from "../../wasm/index.js";

export const RCAM = fromRoot("build/native/rcam");
export const PAPER_EXAMPLE = "(λx. x (x x)) λy. y";

const schema = JSON.parse(readFileSync(fromRoot("wasm/api.schema.json"), "utf8"));
const ajv = new Ajv({ strict: false }).addSchema(schema, "api");
const operations = schema.definitions.Operations.properties;
export const OPS = Object.keys(operations);

export function assertValid(reference, value) {
  const validate = ajv.getSchema(`api${reference}`);
  if (!validate(value)) throw new Error(`Not a ${reference}: ${ajv.errorsText(validate.errors)}`);
}

/** `rcam --api`. `sendLine` takes any text or bytes. `limits` are shell commands to run first. */
export function startNative(limits = ":") {
  const command = ["-ec", `${limits}; exec "$0" --api`, RCAM];
  const child = spawn("sh", command, { stdio: ["pipe", "pipe", "inherit"] });
  const replies = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function sendLine(line) {
    child.stdin.write(Buffer.concat([Buffer.from(line), Buffer.from("\n")]));
    const { done, value } = await replies.next();
    if (done) throw new Error("rcam --api ended without a reply");
    return JSON.parse(value);
  }
  return {
    sendLine,
    send: (request) => sendLine(JSON.stringify(request)),
    close: () => child.stdin.end(),
  };
}

const BUILDS = [
  ["native", startNative],
  ["wasm", createMachine],
];

/** Runs `define(api)` in one suite for each build. */
export function describeEachBuild(define, builds = BUILDS) {
  describe.each(builds)("%s", (_, start) => {
    let machine;
    beforeAll(async () => {
      machine = await start();
    });
    afterAll(() => machine.close());

    async function send(request) {
      const reply = await machine.send(request);
      if (reply.ok) {
        const types = operations[request.op].properties;
        assertValid(types.request.$ref, request);
        assertValid(types.reply.$ref, reply);
      } else {
        assertValid("#/definitions/Failure", reply);
      }
      return reply;
    }
    async function ok(op, fields) {
      const reply = await send({ op, ...fields });
      if (!reply.ok) throw new Error(`${op}: ${JSON.stringify(reply.error)}`);
      return reply;
    }
    /** Loads a program and goes to a step. Resolves to the state there. */
    async function load(source, options = {}, step = 0) {
      await ok("load", { source, options });
      return (await ok("seek", { step })).state;
    }
    define({ send, ok, load });
  });
}

// Drives `penta dap` with Microsoft's test client: in each language, hits a breakpoint, reads a
// variable and runs to the end. The command is $PENTA, or else `penta`.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { DebugClient } = require("@vscode/debugadapter-testsupport");

const PROGRAMS = path.resolve(__dirname, "../../../src/test/resources/debugging");
const PATIENCE_MS = 300_000;

const CASES = [
  {
    program: "lama/tour.lama",
    launch: { input: "tour.in", importPath: ["lib"], args: ["cm"] },
    line: 21,
    variable: ["sizes", "{40, 120}"],
  },
  { program: "funk/tour.funk", line: 26, variable: ["fresh", "[107, 8]"] },
  {
    program: "conlanglang/tour.cll",
    launch: { input: "tour.in" },
    line: 19,
    variable: ["words", "['kanta', 'mo']"],
  },
  { program: "fortyone/tour.41pp", line: 18, variable: ["_halves", "[0.5, 1, 0]"] },
  {
    program: "langlang/tour.spl",
    launch: { input: "tour.in" },
    line: 2,
    variable: ["given", "{:, ab, b}"],
  },
];

async function variablesOf(client, frameId) {
  const values = new Map();
  for (const scope of (await client.scopesRequest({ frameId })).body.scopes.toReversed()) {
    const response = await client.variablesRequest({ variablesReference: scope.variablesReference });
    response.body.variables.forEach(({ name, value }) => values.set(name, value));
  }
  return values;
}

for (const { program, launch, line, variable } of CASES) {
  test(program, async (context) => {
    const client = new DebugClient(process.env.PENTA ?? "penta", "dap", "penta");
    client.defaultTimeout = PATIENCE_MS;
    await client.start();
    context.after(() => client.stop());

    const file = path.join(PROGRAMS, program);
    const configuration = { program: file, cwd: path.dirname(file), ...launch };
    await client.hitBreakpoint(configuration, { path: file, line });

    const [top] = (await client.stackTraceRequest({ threadId: 1 })).body.stackFrames;
    const [name, value] = variable;
    assert.equal((await variablesOf(client, top.id)).get(name), value);

    // Each of these programs ends in a run-time error.
    const [failure] = await Promise.all([
      client.waitForEvent("stopped"),
      client.continueRequest({ threadId: 1 }),
    ]);
    assert.equal(failure.body.reason, "exception");
    await Promise.all([client.waitForEvent("terminated"), client.continueRequest({ threadId: 1 })]);
  });
}

"use strict";

// Activates the extension against stand-ins for VS Code and its language client.

const assert = require("node:assert/strict");
const Module = require("node:module");
const { test } = require("node:test");

const settings = { path: "tools/penta", std: "1.30", importPath: ["lib"] };
const registered = {};
const clients = [];
const errors = [];

class LanguageClient {
  constructor(_id, _name, server, options) {
    Object.assign(this, { server, options, running: false });
    clients.push(this);
  }

  async start() {
    assert.notEqual(this.server.command, "missing");
    this.running = true;
  }

  async stop() {
    this.running = false;
  }

  isRunning() {
    return this.running;
  }
}

const vscode = {
  workspace: {
    workspaceFolders: [{ uri: { fsPath: "/project" } }],
    getConfiguration: () => ({ get: (name) => settings[name] }),
    createFileSystemWatcher: (pattern) => ({ pattern }),
    onDidChangeConfiguration: (listener) => (registered.onChange = listener),
  },
  window: { showErrorMessage: (text) => errors.push(text) },
  commands: { registerCommand: (name, action) => (registered[name] = action) },
  debug: {
    registerDebugConfigurationProvider: (_type, provider) => Object.assign(registered, provider),
    registerDebugAdapterDescriptorFactory: (_type, factory) => Object.assign(registered, factory),
  },
  DebugAdapterExecutable: class {
    constructor(command, args, options) {
      Object.assign(this, { command, args, options });
    }
  },
};

const standIns = { vscode, "vscode-languageclient/node": { LanguageClient } };
const load = Module._load;
Module._load = (name, ...rest) => standIns[name] ?? load(name, ...rest);
const extension = require("../extension.js");

test("the server starts with the settings", async () => {
  await extension.activate({ subscriptions: [] });
  assert.deepEqual(clients[0].server, { command: "/project/tools/penta", args: ["lsp"] });
  assert.deepEqual(clients[0].options.initializationOptions(), { std: "1.30", importPath: ["lib"] });
});

test("a launch takes what it lacks from the settings", () => {
  const launch = registered.resolveDebugConfiguration(undefined, { std: "1.10" });
  assert.deepEqual([launch.program, launch.std, launch.importPath], ["${file}", "1.10", ["lib"]]);
  const adapter = registered.createDebugAdapterDescriptor({ configuration: { program: "/a/b.funk" } });
  assert.deepEqual([adapter.args, adapter.options.cwd], [["dap"], "/a"]);
});

test("another command restarts the server, and a missing one is explained", async () => {
  settings.path = "missing";
  await registered.onChange({ affectsConfiguration: (name) => name === "penta.path" });
  assert.equal(clients[0].isRunning(), false);
  assert.match(errors[0], /`missing lsp`.*penta\.path/);
});

"use strict";

// Starts `penta lsp` for the five languages, and `penta dap` for a debugging session.

const os = require("node:os");
const path = require("node:path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { languages } = require("./package.json").contributes;

let client;

function settings() {
  return vscode.workspace.getConfiguration("penta");
}

function firstFolder() {
  return vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
}

/** A bare name is looked for on the PATH, and a relative path starts at the workspace folder. */
function command() {
  const chosen = (settings().get("path") || "penta").replace(/^~(?=\/)/, os.homedir());
  return chosen.includes("/") ? path.resolve(firstFolder() ?? "", chosen) : chosen;
}

async function start(watcher) {
  client = new LanguageClient(
    "penta",
    "Pentaglot",
    { command: command(), args: ["lsp"] },
    {
      documentSelector: languages.flatMap(({ id }) => [
        { language: id, scheme: "file" },
        { language: id, scheme: "untitled" },
      ]),
      initializationOptions: () => ({
        std: settings().get("std"),
        importPath: settings().get("importPath"),
      }),
      synchronize: { configurationSection: "penta", fileEvents: watcher },
    },
  );
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
      `Cannot start \`${command()} lsp\`. Install Pentaglot, or set \`penta.path\`.`,
    );
  }
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

/** Without a launch.json, F5 debugs the open file. The settings give the defaults. */
function resolveDebugConfiguration(_folder, configuration) {
  const defaults = { type: "penta", request: "launch", name: "Debug this file", program: "${file}" };
  const std = settings().get("std");
  return {
    ...defaults,
    ...(std ? { std } : {}),
    importPath: settings().get("importPath"),
    ...configuration,
  };
}

function createDebugAdapterDescriptor(session) {
  const cwd = session.workspaceFolder?.uri.fsPath ?? path.dirname(session.configuration.program);
  return new vscode.DebugAdapterExecutable(command(), ["dap"], { cwd });
}

async function activate(context) {
  const endings = languages.flatMap(({ extensions }) => extensions);
  const watcher = vscode.workspace.createFileSystemWatcher(`**/*{${endings.join(",")}}`);
  const restart = () => stop().then(() => start(watcher));
  context.subscriptions.push(
    watcher,
    vscode.commands.registerCommand("penta.restart", restart),
    vscode.workspace.onDidChangeConfiguration((change) =>
      change.affectsConfiguration("penta.path") ? restart() : undefined,
    ),
    vscode.debug.registerDebugConfigurationProvider("penta", { resolveDebugConfiguration }),
    vscode.debug.registerDebugAdapterDescriptorFactory("penta", { createDebugAdapterDescriptor }),
  );
  await start(watcher);
}

module.exports = { activate, deactivate: stop };

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

exports.activate = (context) => {
  const command = vscode.workspace.getConfiguration("gaitsmith").get("command");
  const client = new LanguageClient("gaitsmith", "Gaitsmith", { command, args: ["lsp"] }, {
    documentSelector: [{ language: "gait" }],
    synchronize: { fileEvents: vscode.workspace.createFileSystemWatcher("**/*.{gait,urdf,csv}") },
  });
  context.subscriptions.push(client);
  return client.start();
};

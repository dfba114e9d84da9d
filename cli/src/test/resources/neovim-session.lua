-- NeovimTest runs this in an empty folder. Each step prints "ok NAME", or what went wrong.
local PATIENCE = 60000

local function equal(found, wanted)
  assert(vim.deep_equal(found, wanted), vim.inspect(found) .. " is not " .. vim.inspect(wanted))
end

local function step(name, body)
  local passed, failure = pcall(body)
  io.stdout:write(passed and "ok " .. name or name .. ": " .. tostring(failure), "\n")
end

local function await(condition)
  assert(vim.wait(PATIENCE, condition, 10), "waited in vain")
end

local function line(number)
  return vim.fn.getline(number)
end

local function client()
  return (vim.lsp.get_clients or vim.lsp.get_active_clients)()[1]
end

local function send(method, parameters)
  return assert(client().request_sync(method, parameters, PATIENCE, 0))
end

local function ask(method, more)
  local answer = send(method, vim.tbl_extend("force", vim.lsp.util.make_position_params(), more or {}))
  assert(not answer.err, vim.inspect(answer.err))
  return answer.result
end

local function go_to(word)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(word, "c") > 0, word)
end

local function each(list, pick)
  return vim.tbl_map(pick, list)
end

vim.fn.writefile({
  "/** An arm. */",
  "robot Arm {",
  "    body base { mass 2 kg }",
  "    body tip on base { joint wrist revolute }",
  "}",
}, "arm.gait")
vim.fn.writefile({
  'import "arm.gait"',
  "// Turns the tip.",
  "// Größe: small.",
  "controller Up for Arm every 4 ms {",
  "task größe: orientation of tipp on rz",
  "}",
  "controller Fast like Up every 1 ms",
}, "up.gait")
vim.g.gaitsmith_command = { vim.env.JAVA, "-XX:TieredStopAtLevel=1", "org.gaitsmith.internal.cli.Main", "lsp" }
dofile(vim.env.SET_UP)
vim.cmd("silent edit up.gait")

step("diagnostics", function()
  await(function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  equal(line(found.lnum + 1):sub(found.col + 1, found.end_col), "tipp")
  equal(found.message, "unknown frame 'tipp'; did you mean 'tip'?")
end)

step("quick fix", function()
  go_to("tipp")
  vim.ui.select = function(items, _, choose) choose(items[1]) end
  vim.lsp.buf.code_action()
  await(function() return #vim.diagnostic.get(0) == 0 end)
  equal(line(5), "task größe: orientation of tip on rz")
end)

step("completion", function()
  local function labels()
    return each(ask("textDocument/completion"), function(item) return item.label end)
  end
  go_to("tip on")
  equal(labels(), { "base", "tip" })
  go_to("ms {")
  local offered = labels()
  assert(vim.tbl_contains(offered, "ms") and not vim.tbl_contains(offered, "kg"), vim.inspect(offered))
end)

step("hover", function()
  go_to("every")
  vim.lsp.buf.hover()
  await(function() return #vim.api.nvim_list_wins() == 2 end)
  local window = vim.api.nvim_list_wins()[2]
  local shown = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false), "\n")
  vim.api.nvim_win_close(window, true)
  assert(shown:find("The controller's period", 1, true), shown)
end)

step("definition", function()
  go_to("tip on")
  vim.lsp.buf.definition()
  await(function() return vim.fn.expand("%:t") == "arm.gait" end)
  equal(vim.api.nvim_win_get_cursor(0), { 4, 9 })
end)

step("references", function()
  local found = ask("textDocument/references", { context = { includeDeclaration = true } })
  equal(each(vim.lsp.util.locations_to_items(found, "utf-16"), function(item)
    return vim.fn.fnamemodify(item.filename, ":t") .. ":" .. item.lnum
  end), { "arm.gait:4", "up.gait:5" })
end)

step("highlights", function()
  go_to("base")
  vim.lsp.buf.document_highlight()
  local function marks()
    local space = vim.api.nvim_get_namespaces()["vim_lsp_references"]
    return space and vim.api.nvim_buf_get_extmarks(0, space, 0, -1, {}) or {}
  end
  await(function() return #marks() > 0 end)
  equal(each(marks(), function(mark) return { mark[2], mark[3] } end), { { 2, 9 }, { 3, 16 } })
end)

step("outline", function()
  local items = vim.lsp.util.symbols_to_items(ask("textDocument/documentSymbol"), 0)
  equal(each(items, function(item) return item.text:match("%S+$") end), { "Arm", "base", "tip", "wrist" })
end)

step("workspace symbols", function()
  vim.fn.writefile({ "const wrist_width = 1 cm" }, "closed.gait")
  local items = vim.lsp.util.symbols_to_items(send("workspace/symbol", { query = "WRst" }).result, 0)
  equal(each(items, function(item)
    return vim.fn.fnamemodify(item.filename, ":t") .. " " .. item.text
  end), { "arm.gait [Field] wrist", "closed.gait [Constant] wrist_width" })
end)

vim.cmd("silent buffer up.gait")

step("folding", function()
  equal(ask("textDocument/foldingRange"), {
    { startLine = 1, endLine = 2, kind = "comment" },
    { startLine = 3, endLine = 4 },
  })
end)

step("colours", function()
  local legend = client().server_capabilities.semanticTokensProvider.legend.tokenTypes
  local data = ask("textDocument/semanticTokens/full").data
  equal({ legend[data[4] + 1], legend[data[9] + 1], legend[data[14] + 1] }, { "keyword", "string", "comment" })
end)

step("formatting", function()
  vim.lsp.util.apply_text_edits(
    ask("textDocument/formatting", { options = { tabSize = 4, insertSpaces = true } }),
    vim.api.nvim_get_current_buf(),
    "utf-16"
  )
  equal(line(5), "    task größe: orientation of tip on rz")
  equal(vim.fn.line("$"), 7)
end)

step("rename", function()
  go_to("tip on")
  vim.lsp.buf.rename("finger tip")
  await(function() return line(5):find('of "finger tip" on rz', 1, true) ~= nil end)
  equal(vim.fn.getbufline("arm.gait", 4), { '    body "finger tip" on base { joint wrist revolute }' })
end)

step("unknown methods", function()
  client().notify("gaitsmith/nothing", {})
  client().notify("$/setTrace", { value = "off" })
  for _, method in ipairs({ "gaitsmith/nothing", "$/nothing", "textDocument/signatureHelp" }) do
    local refusal = send(method, vim.lsp.util.make_position_params()).err
    equal({ refusal.code, refusal.message:sub(1, 16), refusal.data }, { -32601, "method not found" })
  end
end)

step("exit", function()
  local id = client().id
  vim.lsp.stop_client(id)
  await(function() return vim.lsp.get_client_by_id(id) == nil end)
  local log = table.concat(vim.fn.readfile(vim.lsp.get_log_path()), "\n")
  assert(not log:find("stderr"), log)
end)

vim.cmd("qall!")

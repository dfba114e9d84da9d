-- Starts Gaitsmith's language server for .gait files, in Neovim 0.7 or later.
-- Put this file in ~/.config/nvim/plugin. If the launcher is not on the path, set
-- vim.g.gaitsmith_command = { "/path/to/gaitsmith", "lsp" }.
local client

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = "*.gait",
  callback = function(event)
    vim.bo[event.buf].filetype = "gait"
    vim.bo[event.buf].commentstring = "// %s"
    vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
    local config = {
      name = "gaitsmith",
      cmd = vim.g.gaitsmith_command or { "gaitsmith", "lsp" },
      root_dir = vim.fn.getcwd(),
    }
    if vim.lsp.start then
      vim.lsp.start(config, { bufnr = event.buf })
    else
      client = client and vim.lsp.get_client_by_id(client) and client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})

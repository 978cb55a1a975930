-- Starts `penta lsp` for Pentaglot's five languages. Copy this to ~/.config/nvim/plugin/.

local endings = {
  lama = "lama",
  funk = "funk",
  cll = "conlanglang",
  ["41pp"] = "fortyone",
  ["41++"] = "fortyone",
  spl = "langlang",
}
local client

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = vim.tbl_map(function(ending) return "*." .. ending end, vim.tbl_keys(endings)),
  callback = function(event)
    vim.bo[event.buf].filetype = endings[event.file:match("[^.]*$")]
    local config = { name = "penta", cmd = { "penta", "lsp" }, root_dir = vim.fn.getcwd() }
    if vim.lsp.start then
      vim.lsp.start(config)
    else -- Neovim 0.7
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})

-- Has Neovim's own client get diagnostics, a definition and a rename in each language.
-- editors/test.sh runs this in an empty folder.

local PATIENCE_MS = 120000

-- The second line of each text uses `total`, and then misspells it.
local samples = {
  ["a b.lama"] = { "var total = 1;", 'printf ("😀%d", total + totl)' },
  ["a b.funk"] = { "var total = 1", 'func main() { print("😀", total + totl) }' },
  ["a b.cll"] = { "total = 1;", "ssize('😀') + total + totl;" },
  ["a b.41++"] = { "Define a number called _total.", "[😀] Tell me what _total + _totl is." },
  ["a b.spl"] = { 'total = "a";', "print total + totl;" },
}

local function await(what, condition)
  assert(vim.wait(PATIENCE_MS, condition, 20), "no " .. what)
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")
end

local function try(name, lines)
  vim.fn.writefile(lines, name)
  vim.cmd("edit " .. vim.fn.fnameescape(name))
  await("diagnostic", function() return #vim.diagnostic.get(0) == 1 end)
  local found = vim.diagnostic.get(0)[1]
  assert(lines[2]:sub(found.col + 1, found.end_col):match("^_?totl$"), "the error is misplaced")

  vim.api.nvim_buf_set_lines(0, 1, 2, true, { (lines[2]:gsub("totl", "total")) })
  await("end of the diagnostic", function() return #vim.diagnostic.get(0) == 0 end)

  vim.api.nvim_win_set_cursor(0, { 2, (lines[2]:find("total")) })
  vim.lsp.buf.definition()
  await("definition", function() return vim.api.nvim_win_get_cursor(0)[1] == 1 end)

  local expected = text():gsub("total", "sum")
  vim.lsp.buf.rename("sum")
  await("rename", function() return text() == expected end)
end

vim.o.hidden = true
local status = 0
for name, lines in pairs(samples) do
  local passed, problem = pcall(try, name, lines)
  io.stdout:write(name, ": ", passed and "diagnostics, definition and rename work" or problem, "\n")
  status = passed and status or 1
end
vim.cmd("cquit! " .. status)

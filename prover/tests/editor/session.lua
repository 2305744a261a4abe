-- Drives Neovim's own client on Edited.thy. Any failure ends Neovim with status 1.

local log = {}
vim.lsp.handlers["window/logMessage"] = function(_, message) table.insert(log, message.message) end

local function same(found, expected)
  assert(vim.deep_equal(found, expected), vim.inspect(found) .. " is not " .. vim.inspect(expected))
end

local function holds(text, part)
  assert(text:find(part, 1, true), text .. " lacks " .. part)
end

-- Waits until the server has settled, and returns how many proofs it ran.
local function settle()
  assert(vim.wait(120000, function() return #log > 0 end), "the server is silent")
  return tonumber(table.remove(log, 1):match("ran (%d+) of"))
end

-- The line and the byte column of the last occurrence of a text.
local function find(text)
  local lines = vim.api.nvim_buf_get_lines(0, 0, -1, false)
  for number = #lines, 1, -1 do
    local start = lines[number]:find(text, 1, true)
    if start then return number - 1, start - 1 end
  end
  error("no " .. text)
end

local function replace(old, new)
  local line, column = find(old)
  vim.api.nvim_buf_set_text(0, line, column, line, column + #old, { new })
  return settle()
end

local function ask(method, text, skipped)
  local line, column = find(text)
  vim.api.nvim_win_set_cursor(0, { line + 1, column + (skipped or 0) })
  local replies = vim.lsp.buf_request_sync(0, method, vim.lsp.util.make_position_params(), 60000)
  return select(2, next(replies)).result
end

local function jump(text)
  vim.lsp.util.jump_to_location(ask("textDocument/definition", text), "utf-16")
  local column = vim.api.nvim_win_get_cursor(0)[2]
  return vim.fn.expand("%:t"), vim.api.nvim_get_current_line():sub(column + 1)
end

local function complete(text)
  local edits = {}
  for _, item in ipairs(ask("textDocument/completion", text, #text)) do
    edits[item.label] = item.textEdit.newText
  end
  return edits
end

local function session()
  vim.cmd("edit Edited.thy")
  same(settle(), 4)
  local errors = vim.diagnostic.get(0)
  same(#errors, 1)
  same({ errors[1].lnum, errors[1].col }, { find("rule conjI") })
  holds(errors[1].message, "the goal concludes double(𝒜) = 𝒜")

  same(replace("rule conjI", "simp add: double_def"), 1)
  same(vim.diagnostic.get(0), {})
  same(replace("Doubling", "Doubling sets"), 0)
  same(replace('"double(𝒜) = 𝒜"', '"double(X) = X"'), 2)

  local hover = ask("textDocument/hover", "Un_least").contents.value
  holds(hover, "Un_least: ⟦?A ⊆ ?C; ?B ⊆ ?C⟧ ⟹ ?A ∪ ?B ⊆ ?C")
  holds(hover, "2. 𝒜 ⊆ ℬ ⟹ 𝒜 ⊆ ℬ")
  holds(ask("textDocument/hover", "double(𝒜) ⊆ ℬ").contents.value, "double(?𝒜) ≡ ?𝒜 ∪ ?𝒜")

  same(complete("rule double_s"), { double_same = "double_same" })
  same(complete('"double(doub'), { double = "double" })
  replace("apply assumption+", "apply assumption+ (* \\subsete *)")
  same(complete("\\subsete"), { ["\\subseteq"] = "⊆" })

  local outline = ask("textDocument/documentSymbol", "theory")
  local function names(symbols) return vim.tbl_map(function(it) return it.name end, symbols) end
  same(names(outline), { "Doubling sets" })
  same(names(outline[1].children), { "double", "double_same", "double_bounded", "Twice over" })

  holds(select(2, jump("double_same)")), "double_same:")
  holds(select(2, jump("inner)")), "inner:")
  vim.o.hidden = true
  local file, line = jump("Un_least")
  same(file, "equalities.thy")
  holds(line, "Un_least")
end

local passed, problem = xpcall(session, debug.traceback)
io.stderr:write(passed and "" or problem .. "\n")
vim.cmd(passed and "qall!" or "cquit 1")

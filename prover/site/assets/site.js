// The choice of light or dark, and searching. Whatever comes from a store is set as text.
"use strict";

const SHOWN = 100;
const root = document.documentElement;

/** What to type for a symbol that no keyboard has. Longer spellings come first. */
const SPELLINGS = [
  ["==>", "⟹"], ["<->", "⟷"], ["-->", "⟶"], ["->", "→"], ["==", "≡"], ["~=", "≠"], ["~:", "∉"],
  ["<=", "⊆"], ["!!", "⋀"], ["&", "∧"], ["|", "∨"], ["~", "¬"], [":", "∈"], ["*", "×"], ["%", "λ"],
];

/** Storage may be forbidden to a page that is opened as a file. */
function withStorage(use) {
  try {
    use(localStorage);
  } catch {}
}

function switchTheme() {
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme || preferred) === "dark" ? "light" : "dark";
  withStorage((storage) => storage.setItem("theme", root.dataset.theme));
}

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/** How badly a declaration matches a word: by its name is better than by its formula. */
function distance([name, , , formula], { word, lower, symbols }) {
  const full = name.toLowerCase();
  const own = full.slice(full.indexOf(".") + 1);
  const tests = [
    own === lower || full === lower,
    own.startsWith(lower),
    full.includes(lower),
    formula.includes(word) || formula.includes(symbols),
  ];
  return tests.includes(true) ? tests.indexOf(true) : Infinity;
}

/** The declarations that match every word, the best first. */
function find(query) {
  const words = query.split(/\s+/).map((word) => ({
    word,
    lower: word.toLowerCase(),
    symbols: SPELLINGS.reduce((text, [ascii, symbol]) => text.replaceAll(ascii, symbol), word),
  }));
  return window.declarations
    .map((entry) => [words.reduce((sum, word) => sum + distance(entry, word), 0), entry])
    .filter(([total]) => total < Infinity)
    .sort(([a], [b]) => a - b)
    .map(([, entry]) => entry);
}

function result([name, kind, address, formula]) {
  const title = element("h3", "", element("span", "kind", kind), " ", name);
  const link = element("a", `result ${kind}`, title, element("div", "math", formula));
  return Object.assign(link, { href: address });
}

addEventListener("DOMContentLoaded", () => {
  const [input, results, page] = ["query", "results", "page"].map((id) => document.getElementById(id));
  let index;

  function search() {
    const query = input.value.trim();
    results.hidden = !query;
    page.hidden = !!query;
    if (query && window.declarations) {
      const found = find(query);
      const total = found.length === 1 ? "1 match" : `${found.length} matches`;
      const note = found.length > SHOWN ? `${total}, of which the first ${SHOWN} are shown` : total;
      results.replaceChildren(element("p", "lead", note), ...found.slice(0, SHOWN).map(result));
      scrollTo(0, 0);
    } else if (query && !index) {
      index = Object.assign(document.createElement("script"), { src: "declarations.js", onload: search });
      document.head.append(index);
    }
  }

  function leave() {
    input.value = "";
    search();
  }

  input.addEventListener("input", search);
  // A result on this very page can be scrolled to only once the page is shown again.
  results.addEventListener("click", (event) => {
    if (event.target.closest("a") && !(event.ctrlKey || event.metaKey || event.shiftKey)) leave();
  });
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      leave();
    } else if (event.key === "Enter" && event.target === input && !results.hidden) {
      results.querySelector("a")?.click();
    } else if (event.key === "/" && event.target !== input) {
      event.preventDefault();
      input.focus();
    }
  });
  document.getElementById("theme").addEventListener("click", switchTheme);
  input.value = new URLSearchParams(location.search).get("q") ?? "";
  search();
});

withStorage((storage) => (root.dataset.theme = storage.getItem("theme") ?? ""));

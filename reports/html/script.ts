/** The page's script: search, filters and links to rows. It holds no data of the report. */
export const SCRIPT: string = String.raw`
"use strict";
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const form = document.getElementById("filters");
const fields = form.elements;
const rows = all(".row");
let texts;

function filter() {
  texts ??= rows.map((row) => row.textContent.toLowerCase());
  const words = fields.words.value.toLowerCase().split(/\s+/).filter(Boolean);
  const chosen = ["state", "level", "area"].filter((name) => fields[name].value !== "all");
  rows.forEach((row, at) => {
    row.hidden = !words.every((word) => texts[at].includes(word)) ||
      !chosen.every((name) => row.dataset[name].split(" ").includes(fields[name].value));
  });
  const shown = (part) => all(".row:not([hidden])", part).length;
  for (const part of all(".group, .list")) part.hidden = shown(part) === 0;
  const counts = all(".list").map((list) =>
    shown(list) + " of " + all(".row", list).length + " " + list.firstChild.id);
  form.querySelector("output").textContent = words.length + chosen.length === 0
    ? ""
    : shown(document) === 0 ? "Nothing matches." : counts.join(", ");
}

function reveal(hash) {
  const place = document.getElementById(hash.slice(1))?.closest(".row, .group");
  if (!place) return;
  if (place.hidden) {
    form.reset();
    filter();
  }
  if (place.matches(".row")) place.open = true;
  place.scrollIntoView();
  place.querySelector("summary").focus({ preventScroll: true });
}

form.hidden = false;
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", () => reveal(location.hash));
addEventListener("pageshow", () => {
  filter();
  reveal(location.hash);
});
addEventListener("click", (event) => {
  const link = event.target.closest("a");
  if (link?.dataset.area) {
    event.preventDefault();
    form.reset();
    fields.area.value = link.dataset.area;
    filter();
    form.scrollIntoView();
    fields.area.focus({ preventScroll: true });
  } else if (link && link.hash === location.hash) {
    event.preventDefault();
    reveal(link.hash);
  }
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === fields.words || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  fields.words.focus();
});

let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = all(".urgent details:not([open])");
  for (const details of openedForPrint) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of openedForPrint) details.open = false;
});
`;

// Behaviour shared by all pages. Every page also works without it, charts aside.

// The explanation panel.
document.addEventListener("click", (event) => {
  const panel = document.getElementById("trace");
  const link = event.target.closest("a[data-figure]");
  if (link && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    explain(link, panel);
  } else if (event.target === panel && event.clientX < panel.getBoundingClientRect().left) {
    panel.close();
  } else if (event.target.closest("#trace a[href*='#']")) {
    panel.close();
  }
});

async function explain(link, panel) {
  // A report made from an unsaved form is explained from that form.
  const form = document.querySelector("form[data-report]");
  const request = { source: panel, target: panel, swap: "innerHTML" };
  const before = panel.firstChild;
  if (form) {
    const values = { ...Object.fromEntries(new FormData(form)), figure: link.dataset.figure };
    await htmx.ajax("POST", form.getAttribute("action"), { ...request, values }).catch(explained);
  } else {
    await htmx.ajax("GET", link.getAttribute("href"), request).catch(explained);
  }
  if (panel.firstChild !== before) {
    if (!panel.open) panel.showModal();
    panel.querySelector("[tabindex]")?.focus();
  }
}

// What is typed while a form is on its way to the server survives the reply.
const typedMeanwhile = new Map();
document.addEventListener("input", ({ target }) => {
  if (target.id && target.matches("input[type=text], textarea")) typedMeanwhile.set(target.id, target.value);
});
document.addEventListener("htmx:beforeRequest", () => {
  typedMeanwhile.clear();
  document.body.classList.add("busy");
});
document.addEventListener("htmx:afterRequest", () => document.body.classList.remove("busy"));
document.addEventListener("htmx:afterSwap", () => {
  typedMeanwhile.forEach((value, id) => {
    const field = document.getElementById(id);
    if (field && field.value !== value) field.value = value;
  });
  document.body.classList.remove("busy");
});
document.addEventListener("submit", (event) => {
  if (!event.defaultPrevented && !event.submitter?.hasAttribute("data-download")) document.body.classList.add("busy");
});
window.addEventListener("pageshow", () => document.body.classList.remove("busy"));

// HTMX drops a selection that starts at 0, as Tab makes; typing would then go in front of the old amount.
let selected = null;
document.addEventListener("htmx:beforeSwap", () => {
  const { id, selectionStart, selectionEnd } = document.activeElement;
  selected = id && selectionStart != null ? { id, selectionStart, selectionEnd } : null;
});
document.addEventListener("htmx:afterSwap", () => {
  if (document.activeElement.id === selected?.id) document.activeElement.setSelectionRange(selected.selectionStart, selected.selectionEnd);
});

// A live result leaves the fields alone, so their errors are carried over from the reply.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (!detail.target.hasAttribute("data-live")) return;
  const reply = new DOMParser().parseFromString(detail.serverResponse, "text/html");
  document.querySelectorAll("#editor .error[id], #editor .error-summary").forEach((error) => error.remove());
  for (const field of document.querySelectorAll("#editor :is(input, select, textarea)[id]")) {
    const fresh = reply.getElementById(field.id);
    for (const name of ["aria-invalid", "aria-describedby"]) {
      if (fresh?.hasAttribute(name)) field.setAttribute(name, fresh.getAttribute(name));
      else field.removeAttribute(name);
    }
    const error = reply.getElementById(`${field.id}-error`);
    if (error) (field.closest(".with-unit") ?? field).after(error);
  }
});

// Some choices change which fields a form has.
document.addEventListener("change", ({ target }) => {
  if (target.closest(".rerender")) target.form.querySelector("button").click();
});

// A section that was opened stays open when its form is replaced.
let opened = [];
document.addEventListener("htmx:beforeSwap", () => (opened = [...document.querySelectorAll("details[id][open]")].map(({ id }) => id)));
document.addEventListener("htmx:afterSwap", () => opened.forEach((id) => document.getElementById(id)?.setAttribute("open", "")));

// A file past the limit is refused before it is sent.
document.addEventListener("change", ({ target }) => {
  if (target.dataset.mostBytes) {
    const { mostBytes, tooLarge, mostScanBytes, scanTooLarge } = target.dataset;
    const isScan = (file) => mostScanBytes && /^(application\/pdf|image\/)/.test(file.type);
    const past = [...target.files].find((file) => file.size > Number(isScan(file) ? mostScanBytes : mostBytes));
    target.setCustomValidity(!past ? "" : isScan(past) ? scanTooLarge : tooLarge);
    target.reportValidity();
  }
});

// In a scan's preview, a button and Enter go round the amounts that no total proves.
function nextDoubt(from) {
  const doubts = [...document.querySelectorAll("td.unproved input:not([type=hidden])")];
  const next = doubts[(doubts.indexOf(from) + 1) % doubts.length];
  next?.focus();
  next?.select();
  next?.scrollIntoView({ block: "center" });
}
document.addEventListener("click", ({ target }) => target.matches("[data-next-doubt]") && nextDoubt(null));
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches("td.unproved input")) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  event.target.blur();
  nextDoubt(event.target);
});

// In a table of fields, Enter goes down a column as in a spreadsheet, and adds a row at the end.
document.addEventListener("keydown", (event) => {
  const cell = event.target.matches("table.editor input") && event.target.closest("td, th");
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!cell || !step) return;
  event.preventDefault();
  const rows = [...cell.closest("tbody").rows];
  const beyond = step > 0 ? rows.slice(rows.indexOf(cell.parentElement) + 1) : rows.slice(0, rows.indexOf(cell.parentElement)).reverse();
  const next = beyond.map((row) => row.cells[cell.cellIndex]?.querySelector("input:not([type=hidden])")).find((field) => field?.offsetParent);
  if (next) {
    next.focus();
    next.select();
  } else if (event.key === "Enter") {
    cell.closest(".card").querySelector("button[name=add]")?.click();
  }
});

htmx.onLoad((root) => {
  // On a phone the years and the months each scroll in one line.
  root.querySelectorAll(".periods [aria-current]").forEach((tab) => (tab.parentElement.scrollLeft = tab.offsetLeft - innerWidth / 2));
  // A download that waited for its form to be saved.
  root.querySelector("a[data-follow]")?.click();
  const focus = document.querySelector("[data-focus]");
  if (focus && root.contains(focus)) document.querySelector(`:is(input, select)[id^="${focus.dataset.focus}"]`)?.focus();
  if (root === document.body) document.querySelector(".error-summary")?.focus();
});
document.addEventListener("htmx:afterSettle", ({ detail }) => {
  if (detail.requestConfig?.triggeringEvent?.type === "submit") document.querySelector(".error-summary")?.focus();
});

// Empty limits stay out of goal seek's address, which would otherwise grow with every line.
document.getElementById("goal")?.addEventListener("formdata", ({ formData }) => {
  [...formData].filter(([name, value]) => name.startsWith("limit_") && !value).forEach(([name]) => formData.delete(name));
});

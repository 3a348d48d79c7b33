// Sends forms so that no failure takes away what was typed: the page stays, and a banner says what to do.

// A rejected form is swapped in like an accepted one. No other error gets this far.
htmx.config.responseHandling = [
  { code: "204", swap: false },
  { code: "...", swap: true },
];

const isOurPage = (text) => text.includes('<main id="main">');

function showBanner(which, detail = "") {
  const banner = document.getElementById("banner");
  banner.querySelector("[data-detail]").textContent = detail;
  for (const message of banner.children) message.hidden = message.dataset.case !== which;
  // The explanation panel would cover it.
  if (which) document.getElementById("trace").close();
}

// Takes a failed reply, from Tonthun or from a proxy. Tells whether the request is worth sending again at once.
function explainFailure(status, header, body) {
  const token = header("Tonthun-Csrf");
  if (!header("Content-Type")?.startsWith("application/problem+json")) {
    showBanner(status === 413 ? "tooLarge" : "offline");
  } else if (status === 401) {
    showBanner("signedOut");
  } else if (!token) {
    showBanner("refused", JSON.parse(body).detail);
  } else if (header("Tonthun-User") !== document.getElementById("banner").dataset.user) {
    // One person's work must not be saved under another's name.
    showBanner("otherUser");
  } else {
    document.querySelectorAll("input[name=csrf]").forEach((field) => (field.value = token));
    showBanner("renewed");
    return true;
  }
  return false;
}

// HTMX rejects its promise after a network failure, which has its banner by then.
const explained = () => {};

// The elements whose request is a second try, which gets no third and leaves the banner to be read.
const repeating = new WeakSet();
// A failed save stays on the banner, even if a live result arrives after it.
let saveFailed = false;
const isSubmit = (request) => request.triggeringEvent?.type === "submit";

// HTMX sends the button that last had the focus, so tabbing from a changed field on to Save would press it.
document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (isSubmit(detail)) return;
  document.querySelectorAll("button[name]").forEach(({ name }) => detail.formData.delete(name));
  // Only a press of a button can be a repeat, so the server need not remember a keystroke.
  detail.formData.delete("once");
});

// A second click on Save waits for the first. Any other button may overtake it.
const saving = new WeakSet();
document.addEventListener(
  "submit",
  (event) => {
    const { target: form, submitter } = event;
    if (submitter?.name !== "save") return void saving.delete(form);
    if (!saving.has(form) || !form.classList.contains("htmx-request")) return void saving.add(form);
    event.preventDefault();
    event.stopImmediatePropagation();
  },
  true,
);

document.addEventListener("htmx:beforeOnLoad", (event) => {
  const { xhr, target, requestConfig: request } = event.detail;
  const header = (name) => xhr.getResponseHeader(name);
  const repeated = repeating.delete(request.elt);
  // A proxy's page may come with any status.
  const ours = target.id === "trace" ? xhr.status === 200 : isOurPage(xhr.responseText);
  const failed = !ours && !header("HX-Redirect");
  if (isSubmit(request)) saveFailed = failed;
  if (failed) {
    event.preventDefault();
    if (explainFailure(xhr.status, header, xhr.responseText) && !repeated) setTimeout(() => repeat(request));
  } else if (!repeated && !saveFailed) {
    showBanner(null);
  }
});
document.addEventListener("htmx:sendError", ({ detail: { requestConfig: request } }) => {
  repeating.delete(request.elt);
  saveFailed ||= isSubmit(request);
  showBanner("offline");
});

function repeat(request) {
  const { elt, path, triggeringEvent } = request;
  if (!isSubmit(request) && !elt.matches("[hx-post]")) return;
  repeating.add(elt);
  if (isSubmit(request)) (triggeringEvent.submitter ?? elt.querySelector("button")).click();
  else htmx.ajax("POST", path, { source: elt }).catch(explained);
}

// A browser leaves the page to post a plain form, so one with something typed in it goes through HTMX as well.
document.addEventListener("submit", (event) => {
  const { target: form, submitter } = event;
  const signedIn = document.getElementById("banner").dataset.user;
  if (event.defaultPrevented || !signedIn || form.getAttribute("method") !== "post") return;
  if (!form.querySelector("input:not([type=hidden]), select, textarea")) return;
  // A file leaves the page as it is, and so would leave the password in its field.
  if (submitter?.hasAttribute("data-download") && form.querySelector("[type=password]")) return void setTimeout(() => form.reset());
  event.preventDefault();
  if (!form.hasAttribute("hx-sync")) form.setAttribute("hx-sync", "this:drop");
  htmx.ajax("POST", form.getAttribute("action") ?? location.pathname + location.search, {
    source: form,
    event,
    values: submitter?.name ? { [submitter.name]: submitter.value } : {},
    target: "#main",
    select: "main > *",
    swap: "innerHTML show:window:top",
  }).catch(explained);
});

// A report made from an unsaved form is exported from that form.
document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[data-export]");
  const form = document.querySelector("form[data-report]");
  if (!link || !form) return;
  event.preventDefault();
  document.body.classList.add("busy");
  try {
    if (await download(form, link.dataset.export)) await download(form, link.dataset.export);
  } catch {
    showBanner("offline");
  }
  document.body.classList.remove("busy");
});

// Tells whether it is worth trying again at once.
async function download(form, format) {
  const body = new FormData(form);
  body.set("format", format);
  body.delete("once");
  const reply = await fetch(form.getAttribute("action"), { method: "POST", body, headers: { "HX-Request": "true" } });
  const name = reply.headers.get("Content-Disposition")?.match(/filename\*=UTF-8''(.+)/)?.[1];
  if (name) {
    const href = URL.createObjectURL(await reply.blob());
    Object.assign(document.createElement("a"), { href, download: decodeURIComponent(name) }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    showBanner(null);
    return false;
  }
  const text = await reply.text();
  if (!isOurPage(text)) return explainFailure(reply.status, (header) => reply.headers.get(header), text);
  // The form has a problem, which its first button shows.
  form.querySelector("button").click();
  return false;
}

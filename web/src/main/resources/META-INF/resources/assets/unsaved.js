// Says so before typing that is not saved is left behind, and carries an editor's typing into the other language.

const typedIn = new Set(document.querySelectorAll("form[data-typed]"));

// A calculator or a viewer's trial has nothing to save, and a preview keeps each change as it is made.
function holdsUnsavedWork(form) {
  const saves = form.matches("#editor") ? form.querySelector("button[name=save]") : !form.matches("[data-nothing-typed]");
  return form.isConnected && saves && form.getAttribute("method") === "post" && document.getElementById("banner").dataset.user;
}

document.addEventListener("input", ({ target }) => {
  if (target.form && !target.matches("[type=file], [type=password]")) typedIn.add(target.form);
});

// These buttons change what a form holds, as typing does.
document.addEventListener("click", ({ target }) => {
  const button = target.closest("#editor :is([name=add], [name=remove], [name=import], [name=start], [name=preset])");
  if (button) typedIn.add(button.form);
});

// Sending one form takes the page's others away.
document.addEventListener(
  "submit",
  (event) => {
    const others = [...typedIn].filter((form) => form !== event.target && holdsUnsavedWork(form));
    if (others.length === 0 || event.target.matches("#editor, [method=dialog]")) return;
    if (confirm(document.getElementById("banner").dataset.unsaved)) return others.forEach((form) => typedIn.delete(form));
    event.preventDefault();
    event.stopImmediatePropagation();
  },
  true,
);

document.addEventListener("htmx:beforeOnLoad", ({ detail: { xhr, requestConfig: request } }) => {
  if (isSubmit(request) && xhr.getResponseHeader("HX-Redirect")) typedIn.delete(request.elt);
});

// A form that was refused comes back as a new one, with the same typing in it.
htmx.onLoad(() => document.querySelectorAll("form:has(.error-summary)").forEach((form) => typedIn.add(form)));

window.addEventListener("beforeunload", (event) => {
  if ([...typedIn].some(holdsUnsavedWork)) event.preventDefault();
});

// Sent without a button, an editor saves nothing, and is drawn again.
document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[data-language]");
  const editor = document.getElementById("editor");
  if (!link || !typedIn.has(editor)) return;
  event.preventDefault();
  try {
    const reply = await fetch(link.href);
    if (new URL(reply.url).pathname === "/sign-in") return showBanner("signedOut");
    if (!reply.ok) return showBanner("offline");
    typedIn.delete(editor);
    HTMLFormElement.prototype.submit.call(editor);
  } catch {
    showBanner("offline");
  }
});

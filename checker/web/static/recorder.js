// Records each changed field of a form[data-keep] in `form.changes` and in localStorage.
// It is a blocking script, so it listens before the first field is rendered.
document.addEventListener("input", ({ target }) => {
  const { form, name, type } = target;
  if (!form?.dataset.keep || !name || type === "file") return;
  const field = name.replace(/^confirm:/, "");
  const changes = { sequence: (form.sequence = (form.sequence ?? 0) + 1) };
  for (const key of [field, `example:${field}`, `confirm:${field}`]) {
    const control = form.elements.namedItem(key);
    if (control) changes[key] = control.type === "checkbox" ? control.checked : control.value;
  }
  form.changes = { ...form.changes, ...changes };
  const storageKey = `${document.body.dataset.folder}\n${form.dataset.keep}`;
  localStorage.setItem(storageKey, JSON.stringify({ ...JSON.parse(localStorage.getItem(storageKey)), ...changes }));
}, true);

// A submit before page.js has run would show the server's raw answer, so page.js repeats it once it is ready.
document.addEventListener("submit", (event) => {
  if (!event.target.dataset.keep || "ready" in document.documentElement.dataset) return;
  event.preventDefault();
  event.stopPropagation();
  event.target.deferredSubmitter = event.submitter;
}, true);

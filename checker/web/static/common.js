// HTTP and DOM helpers. HTML from the server is already escaped; all other strings are inserted as text.

export const queryAll = (selector, root = document) => [...root.querySelectorAll(selector)];

export function createElement(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function buildErrorResult(message) {
  const list = createElement("ul", { className: "problems callout fail", role: "alert" }, createElement("li", {}, message));
  return { ok: false, html: list.outerHTML };
}

/** Fetches `url`, by POST if there is a `body`. Returns {ok, html} or {ok, data}, and never throws. */
export async function sendRequest(url, body) {
  const files = body instanceof FormData ? [...body.values()].filter((value) => value instanceof File) : [];
  if (files.reduce((bytes, file) => bytes + file.size, 0) > Number(document.body.dataset.uploadBytes)) {
    return buildErrorResult(document.body.dataset.tooLarge);
  }
  try {
    const response = await fetch(url, { method: body ? "POST" : "GET", body, headers: { "X-Partial": "1" } });
    const contentType = response.headers.get("Content-Type") ?? "";
    if (contentType.includes("json")) return { ok: response.ok, data: await response.json() };
    const text = await response.text();
    // 403: the cookie's token is from before a restart. Callers keep their state, as when the server is down.
    if (response.status === 403) return { ...buildErrorResult(text), isOffline: true, message: text };
    return response.ok || contentType.includes("html") ? { ok: response.ok, html: text } : buildErrorResult(text);
  } catch {
    return { ...buildErrorResult(document.body.dataset.lost), isOffline: true };
  }
}

export async function withBusyState(promise) {
  document.body.classList.add("busy");
  try {
    return await promise;
  } finally {
    document.body.classList.remove("busy");
  }
}

/** Replaces the content of `target`, and restores focus to the control with the same id. */
export function replaceContent(target, html) {
  const focused = target.contains(document.activeElement) && document.activeElement.id;
  target.innerHTML = html;
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

export function navigateTo(url) {
  const target = new URL(url, location.href);
  const samePage = target.pathname + target.search === location.pathname + location.search;
  document.body.classList.add("busy");
  location.assign(target);
  if (samePage && target.hash) location.reload();
}

export function debounce(callback, delayMs = 300) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(callback, delayMs);
  };
}

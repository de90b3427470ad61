// Runs once for each gr.HTML region, which supplies element, trigger and watch.
// Buttons and forms name an action in data-do. Whatever else the server needs is in their data- attributes and fields.

const [LEGIBLE_PIXELS, PAGE_PIXELS] = [10, 800];
const app = element.closest("#app");
const drawnAs = new WeakMap();
const remember = (name, value) => (document.cookie = `rbbr-${name}=${value}; max-age=31536000; samesite=lax`);

function act(action, fields = {}) {
  app.ariaBusy = true;
  if (action === "speak") remember("language", fields.language);
  trigger("click", { fields: { ...fields, do: action } });
}

function send(form, button) {
  drawnAs.delete(form);
  const fields = { ...form.dataset, ...Object.fromEntries(new FormData(form)), ...button?.dataset };
  act(fields.do, fields);
}

function upload(files) {
  if (!files.length) return;
  const bar = document.querySelector("#sending");
  const meter = bar.querySelector("progress");
  const most = Number(bar.dataset.mostBytes);
  const body = new FormData();
  const fitting = [...files].filter((file) => file.size <= most);
  for (const file of files) {
    body.append(fitting.includes(file) ? "files" : "too_large", fitting.includes(file) ? file : file.name);
  }
  const request = new XMLHttpRequest();
  request.upload.onprogress = (event) => (meter.value = event.loaded / event.total);
  request.onloadend = () => (bar.hidden = true);
  request.onload = () => (request.status === 401 ? location.reload() : act("refresh"));
  request.onerror = () => act("upload_failed");
  bar.querySelector("button").onclick = () => request.abort();
  meter.value = 0;
  bar.hidden = false;
  request.open("POST", "/upload");
  request.send(body);
}

// Enlarge the page until the marked figure can be read, and bring it to the middle.
function frame(sheet, factor) {
  const [image, mark, pane] = [sheet.querySelector("img"), sheet.querySelector("mark"), sheet.parentElement];
  // Until the new page has come, the old one is still there, and the mark would point at the wrong figure.
  sheet.classList.toggle("loading", !image.complete);
  if (!image.complete) return;
  if (!image.naturalWidth) return explainMissing(image);
  const legible = mark ? (sheet.clientWidth * LEGIBLE_PIXELS) / mark.offsetHeight : 0;
  const wanted = factor ? sheet.clientWidth * factor : Math.min(legible, image.naturalWidth);
  sheet.style.width = `${Math.min(Math.max(wanted, Math.min(pane.clientWidth, PAGE_PIXELS)), 2 * image.naturalWidth)}px`;
  if (!mark) return;
  pane.scrollTo(
    mark.offsetLeft + mark.offsetWidth - pane.clientWidth * 0.8,
    mark.offsetTop + mark.offsetHeight / 2 - pane.clientHeight / 2,
  );
}

const inBrowser = {
  theme: () => remember("theme", document.body.classList.toggle("dark") ? "dark" : "light"),
  zoom: (button) => frame(button.closest(".page").querySelector(".sheet"), Number(button.dataset.factor)),
  ask: (button) => trigger("submit", { question: button.textContent.trim() }),
  pick: () => document.querySelector("#files").click(),
  reach: (button) => document.querySelector(button.dataset.target).scrollIntoView({ behavior: "smooth" }),
};

element.addEventListener("click", (event) => {
  if (event.target.matches("dialog")) return act("close");
  const button = event.target.closest("button[type=button], tr[data-do]");
  if (!button || (button.dataset.confirm && !confirm(button.dataset.confirm))) return;
  const { here, do: action } = button.dataset;
  if (here) inBrowser[here](button);
  else act(action, { ...button.dataset });
});

element.addEventListener("submit", (event) => {
  if (!event.target.dataset.do) return;
  event.preventDefault();
  send(event.target, event.submitter);
});

element.addEventListener("input", ({ target }) => {
  if (target.type !== "range") return;
  const digits = { useGrouping: false, minimumFractionDigits: 2 };
  target.form.elements.value.value = Number(target.value).toLocaleString(document.documentElement.lang, digits);
});

element.addEventListener("change", ({ target }) => {
  if (target.type === "file") {
    upload(target.files);
    target.value = "";
  } else if (target.form && "live" in target.form.dataset) {
    send(target.form);
  }
});

async function explainMissing(image) {
  const response = await fetch(image.src);
  const notice = image.closest(".glass").querySelector(".no-page");
  notice.querySelector("p").textContent = response.ok ? "" : await response.text();
  notice.querySelector("form").hidden = response.status !== 423;
  [notice.hidden, image.parentElement.hidden] = [false, true];
}

// None of these events bubbles.
element.addEventListener("cancel", ({ target }) => target.matches("dialog") && act("close"), true);
for (const type of ["load", "error"]) {
  element.addEventListener(type, ({ target }) => target.matches(".sheet img") && frame(target.parentElement), true);
}

// A new question goes to the top, so that a long answer is read from its start. Scrolling back is left alone.
let followed = { turn: null, top: 0 };
function follow(turns) {
  const last = turns.querySelector(".turn:last-child");
  if (!last || (last.dataset.key === followed.turn && turns.scrollTop !== followed.top)) return;
  turns.scrollTop = last.offsetTop - 12;
  followed = { turn: last.dataset.key, top: turns.scrollTop };
}

let view, toastKey;
watch("value", () => {
  // Gradio patches the old elements in place, so a field would keep what was typed for another figure.
  for (const form of element.querySelectorAll("form")) {
    if (drawnAs.get(form) !== form.outerHTML) form.reset();
    drawnAs.set(form, form.outerHTML);
  }
  for (const turns of element.querySelectorAll(".turns")) follow(turns);
  for (const sheet of element.querySelectorAll(".sheet")) frame(sheet);
  const toast = element.querySelector(".toast");
  if (toast && toast.dataset.key !== toastKey) {
    toastKey = toast.dataset.key;
    for (const fading of toast.getAnimations()) fading.currentTime = 0;
  }
  const dialog = element.querySelector("dialog");
  if (dialog && !dialog.matches(":modal")) {
    dialog.close();
    dialog.showModal();
  }
  const pane = element.querySelector("[data-view]");
  if (pane && pane.dataset.view !== view) {
    view = pane.dataset.view;
    for (const scroller of [pane, document.scrollingElement]) scroller.scrollTo(0, 0);
  }
  const header = element.querySelector("header");
  if (header) [document.documentElement.lang, app.ariaBusy] = [header.lang, false];
});

if (element.closest("#header")) {
  const theme = document.cookie.match(/rbbr-theme=(\w+)/)?.[1];
  if (theme) document.body.classList.toggle("dark", theme === "dark");
  // After a restart or a sign-out the server no longer knows this page. A new one says what to do.
  const plainFetch = window.fetch;
  window.fetch = async (...request) => {
    const response = await plainFetch(...request);
    if (response.status !== 401) return response;
    location.reload();
    return new Promise(() => {});
  };
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    upload(event.dataTransfer.files);
  });
}

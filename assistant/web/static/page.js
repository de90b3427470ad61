// Buttons and forms name an action in data-do. Whatever else the server needs is in their data- attributes and fields.
// Each gr.HTML region calls attach with its element, and with Gradio's trigger and watch.
window.rbbr ??= (() => {
  const BEAT_MILLISECONDS = 2500;
  const KEPT = `rbbr ${location.pathname}`;
  const LEAVING = ["go", "open_grid", "edit_bands", "study_source"];
  const drawnAs = new WeakMap();
  const header = () => document.querySelector("#header header");
  const app = () => document.querySelector("#app");
  const remember = (name, value) => (document.cookie = `rbbr-${name}=${value}; max-age=31536000; samesite=lax`);
  let toServer, toastKey, view, visiting;
  let isFollowingAddress = true;

  const isChanged = (field) => field.matches(".draft") || field.value !== field.defaultValue || field.checked !== field.defaultChecked;

  function mayLeave() {
    const form = [...document.querySelectorAll("form[data-unsaved]")].find((each) => [...each.querySelectorAll("input")].some(isChanged));
    return !form || confirm(form.dataset.unsaved);
  }

  function act(action, fields = {}) {
    if (LEAVING.includes(action) && !mayLeave()) return document.querySelectorAll("form[data-live]").forEach((form) => form.reset());
    app().ariaBusy = true;
    if (action === "speak") remember("language", fields.language);
    toServer("click", { fields: { ...fields, do: action } });
  }

  function send(form, more) {
    drawnAs.delete(form);
    const fields = { ...form.dataset, ...Object.fromEntries(new FormData(form)), ...more };
    act(fields.do, fields);
  }

  function upload(files) {
    if (!files.length) return;
    const bar = document.querySelector("#sending");
    const meter = bar.querySelector("progress");
    const body = new FormData();
    for (const file of files) {
      const fits = file.size <= Number(bar.dataset.mostBytes);
      body.append(fits ? "files" : "too_large", fits ? file : file.name);
    }
    const request = new XMLHttpRequest();
    request.upload.onprogress = (event) => (meter.value = event.loaded / event.total);
    request.onloadend = () => (bar.hidden = true);
    request.onload = () => (request.status === 401 ? location.reload() : act("refresh"));
    request.onerror = () => act("upload_failed");
    bar.querySelector("button").onclick = () => request.abort();
    meter.value = 0;
    bar.hidden = false;
    request.open("POST", `upload?view=${header().dataset.page}`);
    request.send(body);
  }

  const inBrowser = {
    theme: () => remember("theme", document.body.classList.toggle("dark") ? "dark" : "light"),
    zoom: (button) => rbbrViewer.zoom(button.closest(".page").querySelector(".sheet"), Number(button.dataset.factor)),
    ask: (button, trigger) => trigger("submit", { question: button.textContent.trim() }),
    chat: () => rbbrTalk.focus(),
    back: () => mayLeave() && history.back(),
    pick: () => document.querySelector("#files").click(),
    reach: (button) => document.querySelector(button.dataset.target).scrollIntoView({ behavior: "smooth" }),
    tick(button) {
      const boxes = [...button.form.querySelectorAll("[type=checkbox]")];
      const isAll = boxes.every((box) => box.checked);
      for (const box of boxes) box.checked = !isAll;
    },
  };

  function listen(element, trigger) {
    element.addEventListener("click", (event) => {
      if (event.target.matches("dialog")) return act("close");
      const button = event.target.closest("button[type=button], tr[data-do]");
      if (!button || (button.dataset.confirm && !confirm(button.dataset.confirm))) return;
      const { here, do: action } = button.dataset;
      if (here) inBrowser[here](button, trigger);
      else act(action, { ...button.dataset });
    });
    element.addEventListener("submit", (event) => {
      if (!event.target.dataset.do) return sessionStorage.removeItem(KEPT);
      event.preventDefault();
      send(event.target, event.submitter?.dataset);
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
      } else if (target.name === "file") {
        send(target.form, { page: 1, found: "" });
      } else if (target.form && "live" in target.form.dataset) {
        send(target.form);
      }
    });
    element.addEventListener("paste", (event) => {
      const [cell, pasted] = [event.target, event.clipboardData.getData("text/plain")];
      if (cell.form?.dataset.do !== "save_grid" || !/[\t\n]/.test(pasted.trim())) return;
      event.preventDefault();
      send(cell.form, { do: "paste_grid", at: cell.name, pasted });
    });
    element.addEventListener("cancel", ({ target }) => target.matches("dialog") && act("close"), true);
  }

  function drawn(element) {
    // Gradio patches the old elements in place, so a field would keep what was typed for another figure.
    for (const form of element.querySelectorAll("form")) {
      if (drawnAs.get(form) !== form.outerHTML) form.reset();
      drawnAs.set(form, form.outerHTML);
    }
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
    for (const sheet of element.querySelectorAll(".sheet")) rbbrViewer.show(sheet);
    const pane = element.querySelector("[data-view]");
    if (pane && pane.dataset.view !== view) {
      view = pane.dataset.view;
      for (const scroller of [pane, document.scrollingElement]) scroller.scrollTo(0, 0);
    }
    if (element.querySelector("[data-turn], [data-view]")) rbbrTalk.drawn();
    if (element.querySelector("header")) answered(header());
  }

  function visit() {
    [isFollowingAddress, visiting] = [true, location.search];
    act("visit", { address: visiting });
  }

  function answered({ lang, dataset: { address, held, page, title } }) {
    if (visiting !== undefined && visiting !== location.search) return visit();
    visiting = undefined;
    [document.documentElement.lang, app().ariaBusy] = [lang, false];
    const search = address && `?${address}`;
    if (search !== location.search) history[isFollowingAddress ? "replaceState" : "pushState"](null, "", search || location.pathname);
    isFollowingAddress = false;
    document.title = [title, "RBBR Assistant"].filter(Boolean).join(" · ");
    sessionStorage.setItem(KEPT, JSON.stringify({ ...JSON.parse(held), before: page }));
  }

  // After a restart or a sign-out the server no longer knows this page, which then loads again as it was.
  async function beat() {
    const page = header()?.dataset.page;
    const response = page && (await fetch(`alive?view=${page}`).catch(() => null));
    if ([401, 410].includes(response?.status)) {
      const unanswered = app().ariaBusy === "true";
      sessionStorage.setItem(KEPT, JSON.stringify({ ...JSON.parse(sessionStorage.getItem(KEPT)), unanswered }));
      return location.reload();
    }
    if (page) document.querySelector("#offline").hidden = Boolean(response?.ok);
    const isBehind = response?.ok && Number(await response.text()) > Number(header().dataset.version);
    if (isBehind && app().ariaBusy !== "true") act("refresh");
    setTimeout(beat, BEAT_MILLISECONDS);
  }

  function start(trigger) {
    toServer = trigger;
    const theme = document.cookie.match(/rbbr-theme=(\w+)/)?.[1];
    if (theme) document.body.classList.toggle("dark", theme === "dark");
    document.addEventListener("dragover", (event) => event.preventDefault());
    document.addEventListener("drop", (event) => {
      event.preventDefault();
      upload(event.dataTransfer.files);
    });
    // Two requests may overtake each other, so a second Back waits for the first one's answer.
    addEventListener("popstate", () => visiting === undefined && visit());
    beat();
  }

  return {
    act,
    arrival: () => JSON.stringify({ ...JSON.parse(sessionStorage.getItem(KEPT)), address: location.search }),
    attach(element, trigger, watch) {
      listen(element, trigger);
      watch("value", () => drawn(element));
      if (element.closest("#header")) start(trigger);
    },
  };
})();

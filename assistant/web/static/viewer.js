// The page viewer: zoom, a sharp picture of what is in view, the words that were found, and numbers to click.
// Gradio redraws a region's own elements, so what is added here lives in each sheet's shadow root.
window.rbbrViewer ??= (() => {
  const [LEGIBLE_PIXELS, PAGE_PIXELS, WIDEST, REST_MILLISECONDS] = [10, 800, 30000, 180];
  const LAYERS = `<style></style><style>
    .sharp, .found, button { position: absolute; }
    .sharp { background-size: 100% 100%; }
    .found { background: rgb(0 150 255 / 28%); }
    button { margin: -1px -2px; padding: 0; border: 0; border-radius: 2px; background: none; cursor: pointer; z-index: 2; }
    button:hover, button:focus-visible { outline: 2px solid #1f4e8c; background: rgb(31 78 140 / 12%); }
  </style><slot></slot><div class="sharp"></div><div class="boxes"></div>`;
  const states = new WeakMap();
  const inset = ([left, top, right, bottom]) => [top, 1 - right, 1 - bottom, left].map((each) => `${100 * each}%`).join(" ");

  function stateOf(sheet) {
    if (!states.has(sheet)) {
      const root = sheet.attachShadow({ mode: "open" });
      root.innerHTML = LAYERS;
      const [size, sharp, boxes] = ["style", ".sharp", ".boxes"].map((part) => root.querySelector(part));
      states.set(sheet, { size, sharp, boxes });
    }
    return states.get(sheet);
  }

  function boxOf(mark, sheet) {
    const [inner, outer] = [mark.getBoundingClientRect(), sheet.getBoundingClientRect()];
    const [x, y] = [(at) => (at - outer.left) / outer.width, (at) => (at - outer.top) / outer.height];
    return [x(inner.left), y(inner.top), x(inner.right), y(inner.bottom)];
  }

  function resize(sheet, width) {
    const least = Math.min(sheet.parentElement.clientWidth, PAGE_PIXELS);
    stateOf(sheet).size.textContent = `:host { width: ${Math.min(Math.max(width, least), WIDEST)}px }`;
  }

  // Enlarge the page until the box can be read, and bring it into view.
  function look(sheet, box, across) {
    const pane = sheet.parentElement;
    resize(sheet, Math.max(sheet.clientWidth, (sheet.clientWidth * LEGIBLE_PIXELS) / ((box[3] - box[1]) * sheet.clientHeight || 1)));
    pane.scrollTo(box[2] * sheet.clientWidth - pane.clientWidth * across, ((box[1] + box[3]) / 2) * sheet.clientHeight - pane.clientHeight / 2);
  }

  function show(sheet) {
    const [state, image] = [stateOf(sheet), sheet.querySelector("img")];
    // Until the new page has come, the old one is still there, and the mark would point at the wrong figure.
    sheet.classList.toggle("loading", !image.complete);
    if (state.source !== image.src) {
      Object.assign(state, { source: image.src, target: undefined, listed: null });
      state.sharp.style.cssText = "";
      state.boxes.replaceChildren();
      resize(sheet, 0);
    }
    if (!image.complete) return;
    if (!image.naturalWidth) return explainMissing(image);
    const mark = sheet.querySelector("mark:not(.picked)");
    const target = `${sheet.dataset.name} ${mark?.style.inset ?? sheet.dataset.focus}`;
    if (state.target !== target) {
      state.target = target;
      if (mark) look(sheet, boxOf(mark, sheet), 0.8);
      else if (sheet.dataset.focus) look(sheet, sheet.dataset.focus.split(",").map(Number), 0.7);
      else sheet.parentElement.scrollTo(0, 0);
    }
    list(sheet, state);
    sharpenSoon(sheet);
  }

  async function list(sheet, state) {
    const { file, page, find, name } = sheet.dataset;
    const key = JSON.stringify([state.source, find, Boolean(name)]);
    if (state.listed === key) return;
    state.listed = key;
    if (!find && !name) return state.boxes.replaceChildren();
    const response = await fetch(`page/${page}/contents?${new URLSearchParams({ file, find })}`).catch(() => null);
    const contents = response?.ok && (await response.json());
    if (state.listed !== key) return;
    if (!contents) return void (state.listed = null);
    const placed = (tag, box, properties) => Object.assign(document.createElement(tag), { style: `inset: ${inset(box)}`, ...properties });
    const buttons = (name ? contents.numbers : []).map(({ printed, label, box }, number) =>
      placed("button", box, { ariaLabel: `${printed} ${label}`, onclick: () => rbbr.act("pick", { ...sheet.dataset, number }) }),
    );
    state.boxes.replaceChildren(...contents.found.map((box) => placed("div", box, { className: "found" })), ...buttons);
    if (contents.found.length && !sheet.querySelector("mark.picked")) look(sheet, contents.found[0], 0.4);
    sharpenSoon(sheet);
  }

  function sharpenSoon(sheet) {
    const state = stateOf(sheet);
    clearTimeout(state.timer);
    state.timer = setTimeout(() => sharpen(sheet, state), REST_MILLISECONDS);
  }

  function sharpen(sheet, state) {
    const image = sheet.querySelector("img");
    if (!sheet.isConnected || !image?.naturalWidth) return;
    if (sheet.clientWidth * devicePixelRatio <= image.naturalWidth) return void (state.sharp.style.cssText = state.part = "");
    const part = boxOf(sheet.parentElement, sheet).map((each, at) => Math.min(Math.max(each + (at < 2 ? -1 : 1) * (40 / sheet.clientWidth), 0), 1).toFixed(5));
    const address = `${state.source}&part=${part}&width=${Math.round((part[2] - part[0]) * sheet.clientWidth * devicePixelRatio)}`;
    if (address === state.part) return;
    state.part = address;
    fetch(address).then(async (response) => {
      const reader = new FileReader();
      reader.onload = () => {
        if (state.part === address && address.startsWith(state.source)) state.sharp.style.cssText = `inset: ${inset(part)}; background-image: url(${reader.result})`;
      };
      if (response.ok) reader.readAsDataURL(await response.blob());
    }, () => {});
  }

  function zoom(sheet, factor) {
    const [pane, before] = [sheet.parentElement, sheet.clientWidth];
    const [x, y] = [pane.scrollLeft + pane.clientWidth / 2, pane.scrollTop + pane.clientHeight / 2];
    const mark = sheet.querySelector("mark");
    const [left, top, right, bottom] = boxOf(pane, sheet);
    const box = mark && boxOf(mark, sheet);
    resize(sheet, before * factor);
    const grown = sheet.clientWidth / before;
    if (box && box[0] > left && box[2] < right && box[1] > top && box[3] < bottom) {
      pane.scrollTo(box[2] * sheet.clientWidth - pane.clientWidth * 0.8, box[1] * sheet.clientHeight - pane.clientHeight / 2);
    } else pane.scrollTo(x * grown - pane.clientWidth / 2, y * grown - pane.clientHeight / 2);
    sharpenSoon(sheet);
  }

  async function explainMissing(image) {
    const response = await fetch(image.src);
    const notice = image.closest(".glass").querySelector(".no-page");
    notice.querySelector("p").textContent = response.ok ? "" : await response.text();
    notice.querySelector("form").hidden = response.status !== 423;
    [notice.hidden, image.parentElement.hidden] = [false, true];
  }

  // None of these events bubbles.
  for (const type of ["load", "error"]) {
    document.addEventListener(type, ({ target }) => target.matches?.(".sheet img") && show(target.parentElement), true);
  }
  document.addEventListener("scroll", ({ target }) => target.matches?.(".glass:has(.sheet)") && sharpenSoon(target.querySelector(".sheet")), true);
  return { show, zoom };
})();

// The chat: citations open their page, "/" leads to the question box, and a new question goes to the top.
window.rbbrTalk ??= (() => {
  let isWanted = false;
  let followed = { turn: null, top: 0 };

  function focus() {
    const box = document.querySelector("#question :is(textarea, input)");
    isWanted = !box?.checkVisibility();
    if (!isWanted) box.focus();
    else if (document.querySelector("[data-tab=rating]:enabled")) rbbr.act("go", { tab: "rating" });
    else isWanted = false;
  }

  // So that a long answer is read from its start. Scrolling back is left alone.
  function follow() {
    const turn = document.querySelector("[data-turn]")?.dataset.turn;
    const log = document.querySelector("#talk [role=log]");
    const last = log && [...log.querySelectorAll(".user-row")].at(-1);
    if (!last || (turn === followed.turn && log.scrollTop !== followed.top)) return;
    log.scrollTop += last.getBoundingClientRect().top - log.getBoundingClientRect().top - 8;
    followed = { turn, top: log.scrollTop };
  }

  function drawn() {
    if (isWanted) requestAnimationFrame(focus);
    isWanted = false;
    for (const pause of [0, 150]) setTimeout(follow, pause);
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest?.("#talk a");
    if (!link) return;
    event.preventDefault();
    const [, turn, citation] = link.getAttribute("href").match(/^#cite-(\w+)-(\d+)$/) ?? [];
    if (turn) rbbr.act("cite", { turn, citation });
  });
  document.addEventListener("keydown", (event) => {
    const isTyping = event.target.closest?.("input, textarea, select, dialog");
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    focus();
  });
  return { focus, drawn };
})();

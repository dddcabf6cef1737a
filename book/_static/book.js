// On a phone the contents lie over the page, so close them once a section is chosen.
document.addEventListener("click", (event) => {
  if (event.target.closest("a[href*='#']")) event.target.closest("dialog")?.close();
});

// A search puts first the titles that hold its words, and quotes prose rather than TeX or code.
document.addEventListener("DOMContentLoaded", () => {
  if (typeof Search === "undefined") return;
  Scorer.score = ([, title, , , score]) => {
    const query = new URLSearchParams(location.search).get("q") ?? "";
    const words = query.toLowerCase().split(/\s+/);
    return score + 10 * words.filter((word) => title.toLowerCase().includes(word)).length;
  };
  const asText = Search.htmlToText;
  Search.htmlToText = (html, anchor) => {
    const page = new DOMParser().parseFromString(html, "text/html");
    for (const node of page.querySelectorAll(".math")) node.replaceWith("…");
    for (const node of page.querySelectorAll("details.hide, .cell_input")) node.remove();
    return asText(page.documentElement.outerHTML, anchor);
  };
});

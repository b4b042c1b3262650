// Finds a zone by its name, and shows the one that the address names. All its words come from the
// page, which can be read without it.
"use strict";
{
  const MOST_MATCHES = 8;
  const root = document.documentElement, title = document.title;
  const [search, matches, none] = ["search", "matches", "none"].map(id => document.getElementById(id));
  const plain = text =>
    text.normalize("NFD").replace(/[\p{M}'’]/gu, "").toLowerCase().replace(/[\s\p{P}]+/gu, " ").trim();
  const zones = [...document.querySelectorAll("#index a")].map(link => ({ link, name: plain(link.textContent) }));

  // The whole name comes before its start, that before a word's start, and that before any part.
  const rank = (name, typed) =>
    [name === typed, name.startsWith(typed), name.includes(" " + typed), name.includes(typed)].indexOf(true);

  const list = () => {
    const typed = plain(search.value);
    const found = zones
      .filter(zone => typed && zone.name.includes(typed))
      .sort((one, other) => rank(one.name, typed) - rank(other.name, typed));
    matches.replaceChildren(...found.slice(0, MOST_MATCHES).map(zone => zone.link.parentNode.cloneNode(true)));
    none.hidden = !typed || found.length > 0;
  };

  const named = () => {
    try {
      return document.getElementById(decodeURIComponent(location.hash.slice(1)));
    } catch {
      return null; // a link that was cut short
    }
  };

  const show = () => {
    const target = named(), zone = target?.matches(".zone") ? target : null;
    document.querySelector(".shown")?.classList.remove("shown");
    zone?.classList.add("shown");
    root.classList.toggle("one-zone", zone !== null);
    search.value = "";
    list();
    const heading = zone?.querySelector("h2");
    document.title = zone ? `${heading.textContent} – ${title}` : title;
    heading?.focus({ preventScroll: true });
    (zone ? root : target)?.scrollIntoView();
  };

  search.addEventListener("input", list);
  search.form.addEventListener("submit", event => {
    event.preventDefault();
    matches.querySelector("a")?.click();
  });
  document.addEventListener("click", event => {
    if (event.target.matches("button.print")) print();
    if (event.target.closest("#matches a")?.hash === location.hash) show();
  });
  addEventListener("hashchange", show);
  addEventListener("load", () => root.matches(".one-zone") && show());
  root.classList.add("scripted");
  show();
}

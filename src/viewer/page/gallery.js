// The cards, grouped by game and kind, and the search over them.

import { byId, counted, element, find } from "./dom.js";
import { showProblems } from "./problems.js";
import { addressOf, amend } from "./route.js";
import { Thumbnails } from "./thumbnails.js";

/** @import {Catalog, Entry} from "./api.js" */
/** @typedef {{id: string, link: HTMLAnchorElement, words: string}} Card */

/** @type {Record<string, string | undefined>} */
const HEADINGS = {
  character: "Characters",
  enemy: "Enemies",
  summon: "Summons",
  npc: "Non-player characters",
  object: "Objects",
  stage: "Stages",
};

export class Gallery {
  #root = byId("gallery");
  #search = find("search", HTMLInputElement);
  #thumbnails = new Thumbnails(this.#root);
  /** @type {Map<string, Card>} In the order shown. */
  #cards = new Map();
  #reading = true;

  constructor() {
    this.#search.addEventListener("input", () => {
      amend({ search: this.query });
      this.#filter();
      this.#root.scrollTop = 0;
    });
    this.#search.addEventListener("keydown", ({ key, isComposing }) => {
      if (key === "Enter" && !isComposing) this.#matching()[0]?.link.click();
    });
  }

  get query() {
    return this.#search.value;
  }

  /** @param {Catalog} catalog */
  fill(catalog) {
    // A dropped file can take the id of the demo that it replaces.
    const earlier = byId("welcome").hidden ? this.#cards : undefined;
    this.#cards = new Map();
    /** @param {Entry} entry */
    const link = (entry) => {
      const card = earlier?.get(entry.id) ?? this.#card(entry);
      this.#cards.set(entry.id, card);
      return card.link;
    };
    const games = [...Map.groupBy(catalog.models, ({ title }) => title)].map(([title, entries]) => {
      const kinds = [...Map.groupBy(entries, ({ kind }) => kind)].map(([kind, entries]) => {
        const cards = element("div", { className: "cards" }, ...entries.map(link));
        return element("section", { className: "kind" }, element("h3", {}, HEADINGS[kind] ?? "Models"), cards);
      });
      return element("section", { className: "game" }, element("h2", {}, title), ...kinds);
    });
    byId("games").replaceChildren(...games);
    byId("games").classList.toggle("demo", catalog.demo);
    byId("welcome").hidden = !catalog.demo;
    byId("reading").hidden = !catalog.reading;
    byId("save-all").hidden = catalog.models.length === 0;
    this.#reading = catalog.reading;
    showProblems(catalog);
    this.#filter();
  }

  /**
   * @param {string} query
   * @param {string} [from] The model that was just left, whose card takes the focus.
   */
  open(query, from) {
    this.#root.inert = false;
    this.#thumbnails.setPaused(false);
    this.#search.value = query;
    this.#filter();
    if (from) this.#cards.get(from)?.link.focus();
  }

  close() {
    this.#root.inert = true;
    this.#thumbnails.setPaused(true);
  }

  /**
   * The id `step` places on from `id` among the matching cards, wrapping round.
   * @param {string} id
   * @param {number} step
   */
  neighbour(id, step) {
    const cards = this.#matching();
    return cards.at((cards.findIndex((card) => card.id === id) + step) % cards.length)?.id;
  }

  /**
   * Moves the focus along a row, or to the nearest card of the next row up or down.
   * @param {number} across
   * @param {number} down
   */
  moveFocus(across, down) {
    const links = this.#matching().map(({ link }) => link);
    const at = links.findIndex((link) => link === document.activeElement);
    if (at < 0 || across !== 0) return links[at < 0 ? 0 : at + across]?.focus();
    const { offsetTop, offsetLeft } = links[at];
    const beyond = (down > 0 ? links : links.toReversed()).filter((link) => (link.offsetTop - offsetTop) * down > 0);
    const row = beyond.filter((link) => link.offsetTop === beyond[0].offsetTop);
    row.sort((a, b) => Math.abs(a.offsetLeft - offsetLeft) - Math.abs(b.offsetLeft - offsetLeft))[0]?.focus();
  }

  /** @param {Entry} entry */
  #card({ id, name, title, kind, sources }) {
    const frame = element("div", { className: "picture" });
    const caption = [element("strong", { title: name }, name), element("small", {}, id)];
    const link = element("a", { className: "card", href: addressOf({ model: id }) }, frame, ...caption);
    this.#thumbnails.watch(link, frame, id);
    return { id, link, words: folded([name, id, title, kind, ...sources].join(" ")) };
  }

  #matching() {
    return [...this.#cards.values()].filter(({ link }) => !link.hidden);
  }

  #filter() {
    const terms = folded(this.query).split(/\s+/);
    for (const { link, words } of this.#cards.values()) link.hidden = !terms.every((term) => words.includes(term));
    for (const section of byId("games").querySelectorAll("section")) {
      section.hidden = !section.querySelector(".card:not([hidden])");
    }
    const [shown, all] = [this.#matching().length, this.#cards.size];
    byId("count").textContent = all === 0 ? "" : (shown < all ? `${shown} of ` : "") + counted(all, "model");
    byId("nothing").hidden = shown > 0 || this.#reading;
    byId("nothing").textContent = all > 0 ? `Nothing matches “${this.query}”.` : "No models were found.";
  }
}

/**
 * Without case or accents.
 * @param {string} text
 */
const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

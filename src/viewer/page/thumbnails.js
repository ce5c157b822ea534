// Fetches the pictures of cards that are in or near the window, a few at a time. A card that is scrolled past
// before its turn costs nothing, and a connection is always free for opening a model.

import * as api from "./api.js";
import { element, messageOf } from "./dom.js";

const AT_ONCE = 4;

export class Thumbnails {
  /** @type {WeakMap<Element, {id: string, frame: HTMLElement}>} */
  #cards = new WeakMap();
  /** @type {Set<Element>} */
  #waiting = new Set();
  #running = 0;
  #paused = false;
  #observer;

  /** @param {HTMLElement} scroller */
  constructor(scroller) {
    this.#observer = new IntersectionObserver(
      (changes) => {
        for (const { target, isIntersecting } of changes) {
          if (isIntersecting) this.#waiting.add(target);
          else this.#waiting.delete(target);
        }
        this.#next();
      },
      { root: scroller, rootMargin: "0px 0px 400px" },
    );
  }

  /**
   * @param {HTMLElement} card
   * @param {HTMLElement} frame Gets the picture, or the reason that there is none.
   * @param {string} id
   */
  watch(card, frame, id) {
    this.#cards.set(card, { id, frame });
    this.#observer.observe(card);
  }

  /** @param {boolean} paused */
  setPaused(paused) {
    this.#paused = paused;
    this.#next();
  }

  #next() {
    for (const card of this.#waiting) {
      if (this.#paused || this.#running === AT_ONCE) return;
      this.#waiting.delete(card);
      this.#observer.unobserve(card);
      const wanted = this.#cards.get(card);
      if (wanted) void this.#fill(wanted.frame, wanted.id);
    }
  }

  /**
   * @param {HTMLElement} frame
   * @param {string} id
   */
  async #fill(frame, id) {
    this.#running += 1;
    try {
      frame.append(element("img", { src: URL.createObjectURL(await api.thumbnail(id)), alt: "", draggable: false }));
    } catch (error) {
      frame.append(element("p", { className: "reason", title: messageOf(error) }, messageOf(error)));
    }
    this.#running -= 1;
    this.#next();
  }
}

import {NONE} from "./stops.js";
import {RECREATE} from "./tuning.js";

/** A place in a tour for a visit, within one of its windows. */
export class Opening {
  after = NONE;
  nurse = NONE;
  release = 0;
  due = 0;
  /** The earliest start there, and the latest that delays nobody to any cost. */
  earliest = 0;
  latest = 0;
  /** The part of the price that does not depend on when it starts, and the whole price at the earliest start. */
  fixed = 0;
  price = 0;
  /** The minutes of work before it. The tour has no wait if it leaves from `leaveFrom`, and must leave by `leaveBy`. */
  offset = 0;
  leaveFrom = 0;
  leaveBy = 0;
}

/** How many openings to keep, and how many drives dearer than a sure one they may be. */
export interface Breadth {
  readonly most: number;
  readonly reach: number;
}

const LONGEST = Math.max(...Object.values(RECREATE.openings).map(({most}) => most));

/** The cheapest few openings, in order. */
export class OpeningList {
  readonly items = Array.from({length: LONGEST + 1}, () => new Opening());
  size = 0;
  /** The price that a further opening must beat. */
  dearest = Infinity;
  private most = 0;
  private reach = 0;
  private needsTwoNurses = false;
  /** The cheapest opening whose price holds no guess. */
  private surePrice = Infinity;
  private sureNurse = NONE;

  begin(most: number, reach: number, needsTwoNurses: boolean): void {
    this.size = 0;
    this.dearest = this.surePrice = Infinity;
    this.most = most;
    this.reach = reach;
    this.needsTwoNurses = needsTwoNurses;
    this.sureNurse = NONE;
  }

  /** One to fill in and offer. */
  blank(): Opening {
    return this.items[this.size];
  }

  offer(opening: Opening): void {
    const {items} = this;
    const {price, nurse} = opening;
    if (!(price < this.dearest)) return;
    let rank = this.size;
    for (; rank > 0 && items[rank - 1].price > price; rank--) items[rank] = items[rank - 1];
    items[rank] = opening;
    if (this.size < this.most) this.size++;
    if (this.size === this.most) this.dearest = Math.min(this.dearest, items[this.most - 1].price);
    if (opening.earliest > opening.latest) return;
    const enough = !this.needsTwoNurses ? price : nurse !== this.sureNurse ? Math.max(price, this.surePrice) : Infinity;
    this.dearest = Math.min(this.dearest, enough + this.reach);
    if (price < this.surePrice) [this.surePrice, this.sureNurse] = [price, nurse];
  }
}

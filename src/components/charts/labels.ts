import {range} from "../../solver/lists.js";
import {textWidth, type Box, type Point} from "./sketch.js";

/** Above and below first, then the sides, then the corners. */
const DIRECTIONS = [0, 4, 2, 6, 1, 7, 3, 5].map((eighth) => (eighth * Math.PI) / 4);

export function boxAround({x, y}: Point, width: number, height = width): Box {
  return {x: x - width / 2, y: y - height / 2, width, height};
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Finds room for labels in the order of asking. One that has no room is left out, so none ever touches another. */
export class Labeller {
  private readonly taken: Box[] = [];

  constructor(
    private readonly width: number,
    private readonly height: number
  ) {}

  keepClear(box: Box): void {
    this.taken.push(box);
  }

  /** The centre for a line of text next to a point. */
  beside({x, y}: Point, text: string, fontSize: number, gap = 5): Point | undefined {
    const [width, height] = [textWidth(text, fontSize) + 2, 1.4 * fontSize];
    const centres = DIRECTIONS.map((angle) => ({
      x: x + Math.sin(angle) * gap + (Math.round(Math.sin(angle)) * width) / 2,
      y: y - Math.cos(angle) * gap - (Math.round(Math.cos(angle)) * height) / 2
    }));
    return this.takeFirst(centres, width, height);
  }

  /** The centre for a badge: on the point if that is free, or else as near as can be. */
  near({x, y}: Point, size: number, reach = 8): Point | undefined {
    for (let ring = 0; ring <= 2 * reach; ring++) {
      const count = Math.max(1, 6 * ring);
      const radius = ring === 0 ? 0 : ((ring + 1) * size) / 2;
      const centres = range(count).map((index) => ({
        x: x + radius * Math.sin((2 * Math.PI * index) / count),
        y: y - radius * Math.cos((2 * Math.PI * index) / count)
      }));
      const centre = this.takeFirst(centres, size, size);
      if (centre) return centre;
    }
    return undefined;
  }

  private takeFirst(centres: readonly Point[], width: number, height: number): Point | undefined {
    const centre = centres.find((candidate) => {
      const box = boxAround(candidate, width, height);
      const inside = box.x >= 0 && box.y >= 0 && box.x + width <= this.width && box.y + height <= this.height;
      return inside && !this.taken.some((other) => overlap(box, other));
    });
    if (centre) this.keepClear(boxAround(centre, width, height));
    return centre;
  }
}

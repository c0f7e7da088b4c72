import type { ContentPlace } from "../../document/places.ts";

/** Places, with each run of the file counted once however it is split. */
export class HitList {
  readonly places: ContentPlace[] = [];
  runs = 0;
  markers = 0;
  private lastRun = -1;

  get items(): number {
    return this.places.length - this.runs - this.markers;
  }

  /** `run` is undefined for a marker or an item. */
  add(place: ContentPlace, run: number | undefined): void {
    if (run === this.lastRun || place === this.places.at(-1)) return;
    this.places.push(place);
    if (run !== undefined) {
      this.lastRun = run;
      this.runs += 1;
    } else if (place.type === "text") this.markers += 1;
  }
}

import type { ContentPlace } from "../../document/places.ts";

/** Places, with each run of the file counted once however it is split. */
export class HitList {
  readonly places: ContentPlace[] = [];
  runs = 0;
  private lastRun = -1;

  get items(): number {
    return this.places.length - this.runs;
  }

  add(place: ContentPlace, run: number | undefined): void {
    if (run === this.lastRun) return;
    this.places.push(place);
    if (run === undefined) return;
    this.lastRun = run;
    this.runs += 1;
  }
}

import type { ChangeDesc } from "@codemirror/state";
import type { Breakpoint, Range, Site } from "../../../../wasm/api/index.js";
import type { Program } from "../../../playback/player.js";
import type { Page } from "../../shell/context.js";
import { excerpt } from "../../ui/excerpt.js";
import { findMisses, type Misses } from "./misses.js";

export interface PlaceBreakpoint {
  /** The character that the user chose, and the term around it, in the editor's present text. */
  at: number;
  range: Range;
  /** That term in the program that is running, which may be an older text. Null if it is unused. */
  site: Site | null;
  text: string;
  line: number;
}

export type UserBreakpoint = PlaceBreakpoint | { definition: string };

/** A look for the breakpoints that the run does not reach. */
interface Search {
  program: Program;
  /** The breakpoints, as JSON. */
  question: string;
  stop: AbortController;
  /** Those that have stopped the machine, which may be further on than the search went. */
  met: Set<UserBreakpoint>;
  found?: Misses | null;
}

/** The user's breakpoints. They follow edits, and are set aside while another program is open. */
export class Breakpoints {
  list: UserBreakpoint[] = [];
  /** The last one that the user set. */
  newest: UserBreakpoint | null = null;
  private search: Search | undefined;
  private readonly listeners = new Set<() => void>();

  constructor(private readonly page: Page) {
    let { source } = page.session;
    let setAside = { source, list: this.list };
    page.session.subscribe((change) => {
      if (change === "open") {
        if (this.list.length > 0) setAside = { source, list: this.list };
        const back = setAside.source === page.session.source;
        this.set(back ? setAside.list : []);
        if (back) setAside.list = [];
      }
      ({ source } = page.session);
      if (change === "load" && page.session.running) this.findAgain();
    });
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Those that the running program can hit, each with what the core is told of it. */
  armed(): { breakpoint: UserBreakpoint; request: Breakpoint }[] {
    return this.list.flatMap((breakpoint) => {
      const request = requestOf(breakpoint);
      return request ? [{ breakpoint, request }] : [];
    });
  }

  /** How far the run was followed without reaching it. Null if it is reached, or that is not known yet. */
  missOf(breakpoint: UserBreakpoint): Misses | null {
    const found = this.search?.found;
    if (this.search?.met.has(breakpoint)) return null;
    const request = JSON.stringify(requestOf(breakpoint));
    return found?.breakpoints.some((one) => JSON.stringify(one) === request) ? found : null;
  }

  /** Call when these have stopped the machine. */
  meet(breakpoints: UserBreakpoint[]): void {
    const missed = breakpoints.some((one) => this.missOf(one));
    for (const one of breakpoints) this.search?.met.add(one);
    if (missed) this.changed();
  }

  /** Says whether it is now set. */
  toggleDefinition(definition: string): boolean {
    const present = this.list.find((one) => "definition" in one && one.definition === definition);
    return this.toggle(present, { definition });
  }

  /** Says whether it is now set; null if the running program has no term at that character. */
  togglePlace(at: number): boolean | null {
    const found = this.find(at);
    if (!found) return null;
    return this.toggle(
      this.list.find((one) => sameRange(one, found)),
      found,
    );
  }

  remove(...unwanted: UserBreakpoint[]): void {
    this.set(this.list.filter((one) => !unwanted.includes(one)));
  }

  /** A breakpoint goes with its term if the whole of that is deleted or replaced. */
  follow(changes: ChangeDesc): void {
    const moved = this.list.flatMap((one): UserBreakpoint[] => {
      if ("definition" in one) return [one];
      let gone = false;
      changes.iterChangedRanges((from, to) => {
        gone ||= from <= one.range.from && one.range.to <= to;
      });
      const [from, to] = [changes.mapPos(one.range.from, 1), changes.mapPos(one.range.to, -1)];
      // The `then` or `else` that stands for a branch lies before it.
      const least = one.at < one.range.from ? 0 : from;
      const at = Math.max(least, Math.min(changes.mapPos(one.at, 1), to - 1));
      return gone || from >= to ? [] : [{ ...one, at, range: { from, to } }];
    });
    this.set(moved);
  }

  private find(at: number): PlaceBreakpoint | null {
    const { player, session } = this.page;
    const reply = session.running && at >= 0 ? player.send({ op: "site", at }) : null;
    if (!reply?.ok || !reply.site) return null;
    const { site } = reply;
    const text = excerpt(session.source.slice(site.from, site.to));
    const line = session.source.slice(0, site.from).split("\n").length;
    return { at, range: site, site, text, line };
  }

  private findAgain(): void {
    const found = this.list.map((one) =>
      "definition" in one ? one : (this.find(one.at) ?? { ...one, site: null }),
    );
    this.set(found.filter((one, index) => !found.slice(0, index).some((s) => sameRange(s, one))));
  }

  private toggle(present: UserBreakpoint | undefined, wanted: UserBreakpoint): boolean {
    this.newest = present ? null : wanted;
    if (present) this.remove(present);
    else this.set([...this.list, wanted]);
    return !present;
  }

  private set(list: UserBreakpoint[]): void {
    if (list.length === 0 && this.list.length === 0) return;
    this.list = list;
    this.lookForMisses();
    this.changed();
  }

  private changed(): void {
    for (const listener of this.listeners) listener();
  }

  private lookForMisses(): void {
    const { program } = this.page.player.snapshot;
    const requests = this.armed().map(({ request }) => request);
    const question = JSON.stringify(requests);
    if (this.search?.question === question && this.search.program === program) return;
    this.search?.stop.abort();
    this.search = undefined;
    if (!program || requests.length === 0) return;
    const search: Search = { question, program, stop: new AbortController(), met: new Set() };
    this.search = search;
    void this.page.attempt("Checking the breakpoints", async () => {
      search.found = await findMisses(program, requests, search.stop.signal);
      if (search === this.search) this.changed();
    });
  }
}

/** What the core is told of it. Null if its term is not in the running program. */
function requestOf(breakpoint: UserBreakpoint): Breakpoint | null {
  return "definition" in breakpoint ? breakpoint : breakpoint.site;
}

function sameRange(a: UserBreakpoint, b: UserBreakpoint): boolean {
  return "range" in a && "range" in b && a.range.from === b.range.from && a.range.to === b.range.to;
}

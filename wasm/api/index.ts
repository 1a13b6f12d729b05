import type * as calls from "./calls.js";
import type { Failure, Success } from "./common.js";
import type * as debug from "./debug.js";
import type { EndlessReply, EndlessRequest } from "./endless.js";
import type * as latex from "./latex.js";
import type * as run from "./run.js";
import type { StepsReply, StepsRequest } from "./steps.js";
import type * as study from "./study.js";
import type * as text from "./text.js";
import type { ViewReply, ViewRequest } from "./view.js";

export type * from "./calls.js";
export type * from "./common.js";
export type * from "./debug.js";
export type * from "./endless.js";
export type * from "./latex.js";
export type * from "./rules.js";
export type * from "./run.js";
export type * from "./steps.js";
export type * from "./study.js";
export type * from "./text.js";
export type * from "./view.js";

/** Every operation of the step API, with its request and its good reply. */
export interface Operations {
  load: { request: run.LoadRequest; reply: run.LoadReply };
  step: { request: run.StepRequest; reply: Success };
  seek: { request: run.SeekRequest; reply: Success };
  outline: { request: run.OutlineRequest; reply: run.OutlineReply };
  print: { request: run.PrintRequest; reply: run.PrintReply };
  result: { request: run.ResultRequest; reply: run.ResultReply };
  view: { request: ViewRequest; reply: ViewReply };
  run: { request: debug.RunRequest; reply: debug.RunReply };
  calls: { request: calls.CallsRequest; reply: calls.CallsReply };
  bars: { request: calls.BarsRequest; reply: calls.BarsReply };
  site: { request: debug.SiteRequest; reply: debug.SiteReply };
  definitions: { request: debug.DefinitionsRequest; reply: debug.DefinitionsReply };
  origin: { request: debug.OriginRequest; reply: debug.OriginReply };
  link: { request: debug.LinkRequest; reply: debug.LinkReply };
  endless: { request: EndlessRequest; reply: EndlessReply };
  steps: { request: StepsRequest; reply: StepsReply };
  trace: { request: study.TraceRequest; reply: study.TraceReply };
  peek: { request: study.PeekRequest; reply: study.PeekReply };
  crumbling: { request: study.CrumblingRequest; reply: study.CrumblingReply };
  cost: { request: study.CostRequest; reply: study.CostReply };
  invariants: { request: study.InvariantsRequest; reply: study.InvariantsReply };
  highlight: { request: text.HighlightRequest; reply: text.HighlightReply };
  library: { request: text.LibraryRequest; reply: text.LibraryReply };
  decode: { request: text.DecodeRequest; reply: text.DecodeReply };
  latex: { request: latex.LatexRequest; reply: latex.LatexReply };
  typeset: { request: latex.TypesetRequest; reply: latex.TypesetReply };
}

export type Request = Operations[keyof Operations]["request"];
export type GoodReply<R extends Request> = Operations[R["op"]]["reply"];
export type Reply<R extends Request = Request> = GoodReply<R> | Failure;

export interface Machine {
  /** Synchronous. A failed request leaves the machine as it was. */
  send<R extends Request>(request: R): Reply<R>;
  /** Frees the machine's memory. */
  close(): void;
}

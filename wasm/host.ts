import type { ErrorCode, Failure, Machine, Reply, Request } from "./api/index.js";
import { Instance, OutOfMemory } from "./instance.js";

/**
 * Runs every machine in one instance. A trap leaves that instance's heap in an unknown state, so
 * it is dropped, and each machine moves to a new one when it is next used.
 */
export class Host {
  private instance: Instance | undefined;
  private seats = new WeakMap<Tenant, Seat>();

  constructor(private readonly module: WebAssembly.Module) {
    this.instance = new Instance(module);
  }

  createMachine(): Machine {
    const tenant: Tenant = { closed: false, step: 0 };
    return {
      send: <R extends Request>(request: R) => this.send(tenant, request) as Reply<R>,
      close: () => this.close(tenant),
    };
  }

  private send(tenant: Tenant, request: Request): Reply {
    if (tenant.closed) return failure("bad-request", "This machine has been closed.");
    const text = serialize(request);
    if (text === undefined) return failure("bad-request", "The request is not a JSON value.");
    const loads = request?.op === "load";
    try {
      const seat = this.seatOf(tenant);
      if (!seat || !(loads || restore(tenant, seat))) return noMemory();
      const reply = exchange(seat, text);
      if (reply.ok && loads) {
        tenant.load = text;
        seat.upToDate = true;
      }
      if (reply.ok && "state" in reply && reply.state) tenant.step = reply.state.step;
      return reply;
    } catch (fault) {
      this.dropInstance();
      return fault instanceof OutOfMemory
        ? noMemory()
        : failure("internal", `The machine failed on this request (${fault}).`);
    }
  }

  private close(tenant: Tenant): void {
    const seat = this.seats.get(tenant);
    this.seats.delete(tenant);
    tenant.closed = true;
    tenant.load = undefined;
    try {
      seat?.instance.close(seat.handle);
    } catch {
      this.dropInstance();
    }
  }

  private seatOf(tenant: Tenant): Seat | undefined {
    if (!this.seats.has(tenant)) {
      try {
        this.instance ??= new Instance(this.module);
      } catch {
        return undefined; // The module has started once, so only memory can be lacking.
      }
      const handle = this.instance.open();
      if (handle !== 0)
        this.seats.set(tenant, { instance: this.instance, handle, upToDate: false });
    }
    return this.seats.get(tenant);
  }

  /** Nothing else refers to the instance, so its memory goes back to the browser. */
  private dropInstance(): void {
    this.instance = undefined;
    this.seats = new WeakMap();
  }
}

/** What outlives an instance. A state depends only on the program and the step. */
interface Tenant {
  closed: boolean;
  /** The last `load` request that succeeded. */
  load?: string;
  step: number;
}

/** A machine's place in the present instance. */
interface Seat {
  instance: Instance;
  handle: number;
  /** Whether it holds the tenant's program and step. */
  upToDate: boolean;
}

/** Brings a new seat to the tenant's program and step. False if there is no memory for that. */
function restore({ load, step }: Tenant, seat: Seat): boolean {
  seat.upToDate ||=
    load === undefined ||
    (exchange(seat, load).ok && exchange(seat, JSON.stringify({ op: "seek", step })).ok);
  return seat.upToDate;
}

function exchange({ instance, handle }: Seat, request: string): Reply {
  const reply = instance.send(handle, request);
  return reply === undefined ? noMemory() : JSON.parse(reply);
}

/** A lone surrogate has no UTF-8 form. U+FFFD is as long, so positions in the text still hold. */
function serialize(request: unknown): string | undefined {
  try {
    return JSON.stringify(request, (_, value) =>
      typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value,
    );
  } catch {
    return undefined;
  }
}

function failure(code: ErrorCode, message: string): Failure {
  return { ok: false, error: { code, message } };
}

function noMemory(): Failure {
  return failure("out-of-memory", "There is not enough memory for this request.");
}

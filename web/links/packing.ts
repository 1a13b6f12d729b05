import { deflateSync, Inflate, inflateSync } from "fflate";
import { sourceLimit } from "./state.js";

export type Damage = "cut" | "corrupt" | "too-large";

/** DEFLATE expands about a thousandfold at most, so one piece overshoots the limit by 4 MiB. */
const pieceBytes = 4096;
/** Longer texts are packed less tightly, so that the page does not stall. */
const thoroughBytes = 100_000;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += String.fromCharCode.apply(null, bytes.subarray(at, at + 8192) as unknown as number[]);
  }
  return btoa(binary);
}

/** base64url of raw DEFLATE of the UTF-8 text. */
export function pack(text: string): string {
  const bytes = new TextEncoder().encode(text);
  const packed = deflateSync(bytes, { level: bytes.length > thoroughBytes ? 1 : 9 });
  return toBase64(packed).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The inverse of `pack`. From a damaged text it gives what comes before the damage. */
export function unpack(packed: string): { text: string; damage: Damage | null } {
  // A link written by hand may use plain base64, whose `+` a fragment turns into a space.
  const plain = packed.replace(/[- ]/g, "+").replaceAll("_", "/");
  const stop = plain.search(/[^A-Za-z0-9+/]/);
  const digits = stop < 0 ? plain : plain.slice(0, stop);
  const stray = !/^=*$/.test(plain.slice(digits.length));
  const binary = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);

  let result = inflate(bytes, bytes.length);
  // A piece that fails yields nothing, so go through that one again byte by byte.
  if (result.damage === "corrupt") result = inflate(bytes, result.read);
  const damage = result.damage === "cut" && stray ? "corrupt" : result.damage;
  // As a stream, the decoder holds back a character whose end is missing.
  const stream = damage !== null;
  try {
    return { text: decoder(true).decode(result.bytes, { stream }), damage };
  } catch {
    return { text: decoder(false).decode(result.bytes, { stream }), damage: damage ?? "corrupt" };
  }
}

const decoder = (fatal: boolean) => new TextDecoder("utf-8", { fatal, ignoreBOM: true });

function inflate(
  packed: Uint8Array,
  bytewiseFrom: number,
): { bytes: Uint8Array; read: number; damage: Damage | null } {
  const pieces: Uint8Array[] = [];
  let length = 0;
  let read = 0;
  let damage: Damage | null = packed.length === 0 ? "cut" : null;
  const stream = new Inflate((piece) => {
    pieces.push(piece);
    length += piece.length;
  });
  try {
    while (read < packed.length && length <= sourceLimit) {
      const end = Math.min(read + (read < bytewiseFrom ? pieceBytes : 1), packed.length);
      stream.push(packed.subarray(read, end));
      read = end;
    }
    if (length > sourceLimit) damage = "too-large";
    else if (!hasEnded(packed, length)) damage = "cut";
  } catch {
    damage = "corrupt";
  }
  const bytes = new Uint8Array(Math.min(length, sourceLimit));
  let filled = 0;
  for (const piece of pieces) {
    const part = piece.subarray(0, bytes.length - filled);
    bytes.set(part, filled);
    filled += part.length;
  }
  return { bytes, read, damage };
}

/** The stream does not always notice a missing end; inflating in one go does. */
function hasEnded(packed: Uint8Array, length: number): boolean {
  try {
    inflateSync(packed, { out: new Uint8Array(length + 1) });
    return true;
  } catch {
    return false;
  }
}

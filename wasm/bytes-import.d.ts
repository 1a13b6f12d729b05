declare module "*?bytes" {
  /** Fetches the file or unpacks it from the bundle, whichever the build chose. */
  export default function loadBytes(): Promise<ArrayBuffer>;
}

/** The part that we use of a package without types. */
declare module "blake2b-wasm" {
  interface Blake2b {
    update(input: Uint8Array): Blake2b
    digest(output: Uint8Array): Uint8Array
  }
  const blake2b: {
    (size: number): Blake2b
    readonly BYTES_MIN: number
    ready(callback: (error?: unknown) => void): void
  }
  export default blake2b
}

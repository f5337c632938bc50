/** The package's Wasm, without its wrapper. Each argument is an address in `memory`. */
declare module "blake2b-wasm/blake2b.js" {
  export default function load(): Promise<{
    readonly memory: { readonly buffer: ArrayBuffer }
    /** Reads BLAKE2's parameter block from address 0. */
    blake2b_init(state: number): void
    blake2b_update(state: number, start: number, end: number): void
    blake2b_final(state: number): void
  }>
}

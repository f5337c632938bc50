/**
 * Built into the library, and run as it loads. Node and bundlers give `import` and `require` the same files, but
 * jest and some loaders make a copy for each. One copy does not know the other's types, failures or chains.
 */
const LOADED_BY: unique symbol = Symbol.for("palletsim.loadedBy")
const realm: typeof globalThis & { [LOADED_BY]?: string } = globalThis
const loadedBy = typeof module === "undefined" ? "import" : "require"

realm[LOADED_BY] ??= loadedBy
if (realm[LOADED_BY] !== loadedBy)
  throw new Error(
    `palletsim was loaded by ${realm[LOADED_BY]} and now by ${loadedBy}, which here makes two copies that ` +
      "cannot work together. Load it the same way in every file.",
  )

export {}

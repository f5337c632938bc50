packages:
  - packages/*
  - tests
  - examples
  - scripts/reference

onlyBuiltDependencies:
  - esbuild

# It imports this without declaring it, and would get the old copy that polkadot.js brings.
packageExtensions:
  "@polkadot-api/json-rpc-provider-proxy@0.4":
    dependencies:
      "@polkadot-api/json-rpc-provider": 0.2.0

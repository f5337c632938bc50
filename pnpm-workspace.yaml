packages:
  - packages/*
  - tests
  - examples

onlyBuiltDependencies:
  - esbuild

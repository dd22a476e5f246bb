packages:
  - packages/*
  - packages/conformance/hosts/*
  - examples/*
  - scripts/bench

verifyDepsBeforeRun: install

catalog:
  fast-check: ^4.3.0
  vitest: ~4.1.12

allowBuilds:
  "@parcel/watcher": false
  "@swc/core": false
  bun: true
  deno: true
  esbuild: true
  node: true
  unrs-resolver: false

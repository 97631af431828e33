packages:
  - packages/*
  - examples/*

# Both get their binaries as optional dependencies, so neither needs its install script.
ignoredBuiltDependencies:
  - esbuild
  - sharp

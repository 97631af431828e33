packages:
  - packages/*
  - examples/*

# Both get their binaries as optional dependencies, so neither needs its install script.
ignoredBuiltDependencies:
  - esbuild
  - sharp

# The packages name each other by plain version, not `workspace:*`, so that npm can pack them too.
linkWorkspacePackages: true

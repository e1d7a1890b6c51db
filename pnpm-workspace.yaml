packages:
  - packages/*
  - tooling/*
  # The heavy tools of the system and mutation tests have their own lockfiles, so that `npm test` stays light.
  - "!tooling/toolbox"
  - "!tooling/mutation"

# It makes each packed manifest the same, byte for byte.
pnpmfile: tooling/release/src/pnpmfile.cjs

# esbuild's binary arrives as an optional dependency; its install script only checks it.
ignoredBuiltDependencies:
  - esbuild

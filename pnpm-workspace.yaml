packages:
  - packages/*
  - playground
  - docs

allowBuilds:
  esbuild: false

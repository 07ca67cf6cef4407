packages: []

allowBuilds:
  chdb: false

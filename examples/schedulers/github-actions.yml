# For .github/workflows/ of a repository that is a checkout of flueprint with your config and data.
# The cache carries releases/ from night to night. GitHub may evict it, so keep the artifacts too.
name: Nightly inventory

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:
    inputs:
      accept:
        description: Publish the held release
        type: boolean

permissions:
  contents: read

concurrency: nightly

jobs:
  nightly:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: pip install --constraint constraints.txt --editable .
      - uses: actions/cache/restore@v4
        with:
          path: releases
          key: releases-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: releases-
      - run: flueprint nightly ${{ inputs.accept && '--accept' || '' }}
      - uses: actions/cache/save@v4
        if: always()
        with:
          path: releases
          key: releases-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: inventory
          path: |
            releases/latest/
            releases/held/
            logs/

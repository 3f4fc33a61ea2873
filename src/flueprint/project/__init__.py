"""Working folders: the workflow's helpers, upgrades, the library cache and nightly releases."""

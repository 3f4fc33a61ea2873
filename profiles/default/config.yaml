# Snakemake's options here. `--workflow-profile none` shows why each job runs.
quiet: [reason, host]

# Snakemake's options here. `--workflow-profile none` shows why each job runs.
quiet: [reason, host]
# A dozen jobs need no solver, which would be started for each choice of the next job.
scheduler: greedy

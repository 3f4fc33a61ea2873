# snakemake --profile profiles/slurm. It needs the `slurm` extra and a shared file system.
executor: slurm
jobs: 16
latency-wait: 60

from flueprint.core.workflow import BUILD, job
from flueprint.inventory.summary import summarize

with job(snakemake) as config:
    summarize(BUILD, snakemake.params.datasets, config.old_factor_years)

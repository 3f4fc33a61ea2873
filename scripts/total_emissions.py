from flueprint.inventory.summary import summarize
from flueprint.project.workflow import BUILD, job

with job(snakemake) as config:
    summarize(BUILD, snakemake.params.datasets, config.old_factor_years)

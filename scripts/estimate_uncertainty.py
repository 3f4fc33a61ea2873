from flueprint.inventory.uncertainty.build import estimate_uncertainty

from flueprint.core.workflow import BUILD, job

with job(snakemake) as config:
    estimate_uncertainty(BUILD, config.uncertainty)

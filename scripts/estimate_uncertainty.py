from flueprint.core.workflow import BUILD, job
from flueprint.inventory.uncertainty.build import estimate_uncertainty

with job(snakemake) as config:
    estimate_uncertainty(BUILD, config.uncertainty)
